package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    Sanctions(Commands commands, SanctionCommands steps, People people, WorkspaceService workspaces, Clock clock) {
        this.commands = commands;
        this.steps = steps;
        this.people = people;
        this.workspaces = workspaces;
        this.clock = clock;
    }

    /** Imposes one sanction. Throws if the user cannot be sanctioned. */
    public Sanction impose(Moderator moderator, SanctionTarget target, SanctionOptions options) {
        return imposeOne(moderator, target, options).sanction();
    }

    ImposeResult.Imposed imposeOne(Moderator moderator, SanctionTarget target, SanctionOptions options) {
        ImposeResult result = imposeAll(moderator, List.of(target), options).get(0);
        if (result instanceof ImposeResult.Refused refused) {
            throw refused.refusal();
        }
        return (ImposeResult.Imposed) result;
    }

    /**
     * Imposes a sanction on each target. It waits for any pending command about the same users, so each result is
     * {@code Imposed} or {@code Refused}.
     */
    public List<ImposeResult> imposeAll(Moderator moderator, List<SanctionTarget> targets, SanctionOptions options) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            List<ImposeResult> results =
                    List.copyOf(tryImpose(moderator, targets, options).values());
            if (results.stream().noneMatch(ImposeResult.TryAgain.class::isInstance)) {
                return results;
            }
        }
    }

    /**
     * Makes one attempt to sanction the targets, in three steps: reserve, decide, settle. Every ban and timeout, single
     * or bulk, goes through this method.
     */
    Map<UserId, ImposeResult> tryImpose(Moderator moderator, List<SanctionTarget> targets, SanctionOptions options) {
        if (options.explanation() != null) {
            // A pod of the previous release that settled this command would drop the explanation.
            workspaces.requireUpgradeFinished();
        }
        Map<UserId, ImposeResult> results = refuseMalformed(targets);
        List<SanctionTarget> others = targets.stream()
                .filter(target -> !results.containsKey(target.user()))
                .toList();
        results.putAll(reserveDecideSettle(moderator, new SanctionBatch(moderator, others, options, clock.instant())));
        return results;
    }

    private Map<UserId, ImposeResult> reserveDecideSettle(Moderator moderator, SanctionBatch batch) {
        if (batch.isEmpty()) {
            return batch.results(Outcome.APPLIED);
        }
        return steps.tryRun(moderator.scope(), batch.id(), batch.change(), () -> commands.decide(batch.command()))
                .map(batch::results)
                .orElseGet(batch::tryAgain);
    }

    private Map<UserId, ImposeResult> refuseMalformed(List<SanctionTarget> targets) {
        Map<UserId, ImposeResult> refused = new LinkedHashMap<>();
        people.malformed(targets.stream().map(SanctionTarget::user))
                .forEach(
                        user -> refused.put(user, new ImposeResult.Refused(user, ApiException.malformedId("user_id"))));
        return refused;
    }
}
