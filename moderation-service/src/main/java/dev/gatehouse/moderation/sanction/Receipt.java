package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The results of a request to impose sanctions. It is stored with the request's idempotency key, so that a repeat gets the
 * same results. The sweeper may settle the command, so a receipt starts with the results that the request hopes for, and is
 * corrected by the outcome.
 *
 * @param bulk whether the request answers 200 even if a target is refused
 */
record Receipt(List<Line> lines, boolean bulk) {
    /** One target's result. It has either a sanction or a refusal. */
    record Line(UserId userId, @Nullable Sanction sanction, boolean wasMember, ErrorBody.@Nullable Detail refusal) {
        static Line imposed(Sanction sanction, boolean wasMember) {
            return new Line(sanction.userId(), sanction, wasMember, null);
        }

        static Line refused(UserId user, ErrorBody.Detail refusal) {
            return new Line(user, null, false, refusal);
        }
    }

    record Claim(IdempotencyKey key, Receipt receipt) {}

    /**
     * Hopes for each of the sanctions, except those of malformed ids and of their own author. The author is never reserved
     * as a target, or they could prevent their own ban by keeping a command about themselves pending.
     */
    static Receipt hopingFor(List<Sanction> sanctions, Set<UserId> malformed, boolean bulk) {
        List<Line> lines = new ArrayList<>();
        for (Sanction sanction : sanctions) {
            UserId user = sanction.userId();
            if (malformed.contains(user)) {
                lines.add(Line.refused(
                        user, ApiException.malformedId("user_id").body().error()));
            } else if (user.equals(sanction.imposedBy())) {
                lines.add(Line.refused(
                        user,
                        Reason.SELF_TARGET
                                .because("user_id is your own. Name someone else.")
                                .body()
                                .error()));
            } else {
                lines.add(Line.imposed(sanction, true));
            }
        }
        return new Receipt(lines, bulk);
    }

    List<Sanction> sanctions() {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.sanction()))
                .toList();
    }

    /** Returns the real results, given that the command was applied. */
    Receipt after(Outcome outcome) {
        Map<UserId, Line> refused = outcome.failures().stream()
                .collect(Collectors.toMap(
                        Outcome.Failure::userId, failure -> Line.refused(failure.userId(), failure.refusal())));
        Set<UserId> strangers = Set.copyOf(outcome.strangers());
        return new Receipt(
                lines.stream()
                        .map(line -> line.sanction() == null
                                ? line
                                : refused.getOrDefault(
                                        line.userId(),
                                        Line.imposed(line.sanction(), !strangers.contains(line.userId()))))
                        .toList(),
                bulk);
    }

    /** Returns the receipt to keep, or empty if the request is refused, which leaves its key free. */
    Optional<Receipt> keptAfter(Outcome outcome) {
        return Optional.of(after(outcome))
                .filter(real -> outcome.applied() && (bulk || real.sanctions().size() == lines.size()));
    }

    List<ImposeResult> results() {
        return lines.stream()
                .<ImposeResult>map(line -> line.sanction() != null
                        ? new ImposeResult.Imposed(line.sanction(), line.wasMember())
                        : new ImposeResult.Refused(
                                line.userId(), requireNonNull(line.refusal()).toException()))
                .toList();
    }
}
