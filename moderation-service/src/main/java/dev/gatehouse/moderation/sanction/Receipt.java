package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a request to impose sanctions stores with its idempotency key, so that a repeat gets the same results. The sweeper may
 * settle the command, so the receipt is reserved with the results that the request hopes for, and corrected by the outcome.
 *
 * @param bulk whether the request answers 200 even if a target is refused
 */
record Receipt(List<Line> lines, boolean bulk) {
    /** One target's result. It has either a sanction or a refusal. */
    record Line(
            UserId userId,
            @Nullable Sanction sanction,
            @Nullable Boolean wasMember,
            ErrorBody.@Nullable Detail refusal) {}

    /** A request's key. */
    record Request(IdempotencyKey key, boolean bulk) {
        Claim claim(Collection<ImposeResult> results) {
            return new Claim(
                    key, new Receipt(results.stream().map(Receipt::line).toList(), bulk));
        }
    }

    record Claim(IdempotencyKey key, Receipt receipt) {}

    /** Returns the final receipt, or empty if the request is refused, which leaves its key free. */
    Optional<Receipt> after(Outcome outcome) {
        Map<UserId, ErrorBody.Detail> failures = outcome.failures().stream()
                .collect(Collectors.toMap(Outcome.Failure::userId, Outcome.Failure::refusal));
        Set<UserId> strangers = outcome.strangers() == null ? null : Set.copyOf(outcome.strangers());
        List<Line> real = lines.stream()
                .map(line -> line.sanction() == null || failures.containsKey(line.userId())
                        ? new Line(line.userId(), null, null, failures.getOrDefault(line.userId(), line.refusal()))
                        : new Line(
                                line.userId(),
                                line.sanction(),
                                strangers == null ? null : !strangers.contains(line.userId()),
                                null))
                .toList();
        return outcome.applied() && (bulk || real.stream().allMatch(line -> line.refusal() == null))
                ? Optional.of(new Receipt(real, bulk))
                : Optional.empty();
    }

    List<ImposeResult> results() {
        return lines.stream()
                .<ImposeResult>map(line -> line.sanction() != null
                        ? new ImposeResult.Imposed(line.sanction(), line.wasMember())
                        : new ImposeResult.Refused(
                                line.userId(), requireNonNull(line.refusal()).toException()))
                .toList();
    }

    private static Line line(ImposeResult result) {
        if (result instanceof ImposeResult.Refused refused) {
            return new Line(refused.user(), null, null, refused.refusal().body().error());
        }
        ImposeResult.Imposed imposed = (ImposeResult.Imposed) result;
        return new Line(imposed.sanction().userId(), imposed.sanction(), imposed.wasMember(), null);
    }
}
