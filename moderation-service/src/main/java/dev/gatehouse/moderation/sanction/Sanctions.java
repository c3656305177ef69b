package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Imposes sanctions of every scope and kind. By the time a method returns, workspace-service is enforcing the
 * result.
 */
@Singleton
public class Sanctions {
    private final Commands commands;
    private final SanctionCommands steps;
    private final People people;
    private final WorkspaceService workspaces;
    private final Clock clock;
    private final Receipts receipts;

    Sanctions(
            Commands commands,
            SanctionCommands steps,
            People people,
            WorkspaceService workspaces,
            Clock clock,
            Receipts receipts) {
        this.commands = commands;
        this.steps = steps;
        this.people = people;
        this.workspaces = workspaces;
        this.clock = clock;
        this.receipts = receipts;
    }

    /** Imposes one sanction. Throws if the user cannot be sanctioned. */
    public Sanction impose(
            Moderator moderator, SanctionTarget target, SanctionOptions options, @Nullable IdempotencyKey key) {
        return imposeOne(moderator, target, options, key).sanction();
    }

    ImposeResult.Imposed imposeOne(
            Moderator moderator, SanctionTarget target, SanctionOptions options, @Nullable IdempotencyKey key) {
        ImposeResult result = imposeWhenFree(
                        moderator, List.of(target), options, key == null ? null : new Receipt.Request(key, false))
                .get(0);
        if (result instanceof ImposeResult.Refused refused) {
            throw refused.refusal();
        }
        return (ImposeResult.Imposed) result;
    }

    /** Imposes a sanction on each target. Each result is {@code Imposed} or {@code Refused}. */
    public List<ImposeResult> imposeAll(
            Moderator moderator, List<SanctionTarget> targets, SanctionOptions options, @Nullable IdempotencyKey key) {
        return imposeWhenFree(moderator, targets, options, key == null ? null : new Receipt.Request(key, true));
    }

    /** Waits for any pending command about the same users, or with the same key. */
    private List<ImposeResult> imposeWhenFree(
            Moderator moderator,
            List<SanctionTarget> targets,
            SanctionOptions options,
            Receipt.@Nullable Request keyed) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            List<ImposeResult> results = Optional.ofNullable(keyed)
                    .flatMap(request -> receipts.earlier(request.key()))
                    .orElseGet(() -> List.copyOf(
                            tryImpose(moderator, targets, options, keyed).values()));
            if (results.stream().noneMatch(ImposeResult.TryAgain.class::isInstance)) {
                return results;
            }
        }
    }

    /**
     * Makes one attempt to sanction the targets, in three steps: reserve, decide, settle. Every ban and timeout, single
     * or bulk, goes through this method.
     */
    Map<UserId, ImposeResult> tryImpose(
            Moderator moderator,
            List<SanctionTarget> targets,
            SanctionOptions options,
            Receipt.@Nullable Request keyed) {
        if (options.explanation() != null) {
            // A pod of the previous release that settled this command would drop the explanation.
            workspaces.requireUpgradeFinished();
        }
        Map<UserId, ImposeResult> results = refuseMalformed(targets);
        List<SanctionTarget> others = targets.stream()
                .filter(target -> !results.containsKey(target.user()))
                .toList();
        SanctionBatch batch = new SanctionBatch(moderator, others, options, clock.instant());
        // These are the results if all goes well. The real ones replace them below.
        results.putAll(batch.results(Outcome.APPLIED));
        Receipt.Claim claim = keyed == null ? null : keyed.claim(results.values());
        if (!batch.isEmpty()) {
            results.putAll(steps.tryRun(
                            moderator.scope(),
                            new PendingSanctions.Reservation(batch.id(), batch.change(), claim),
                            () -> commands.decide(batch.command()))
                    .map(batch::results)
                    .orElseGet(batch::tryAgain));
        } else if (claim != null && !receipts.tryStore(claim)) {
            results.replaceAll((user, refused) -> new ImposeResult.TryAgain());
        }
        return results;
    }

    private Map<UserId, ImposeResult> refuseMalformed(List<SanctionTarget> targets) {
        Map<UserId, ImposeResult> refused = new LinkedHashMap<>();
        people.malformed(targets.stream().map(SanctionTarget::user))
                .forEach(
                        user -> refused.put(user, new ImposeResult.Refused(user, ApiException.malformedId("user_id"))));
        return refused;
    }
}
