package dev.gatehouse.client;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Batcher;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/**
 * Sends commands to workspace-service. A change that spans two services takes three steps: the caller <em>reserves</em>
 * it with a pending row, workspace-service <em>decides</em> it, and the caller <em>settles</em> it.
 *
 * <p>Each {@code decide} method returns the outcome, which may be a refusal. If the outcome is unknown, the method
 * throws, and {@link CommandSweeper} settles the command later.
 */
@Singleton
public class Commands {
    // This is longer than the gateway waits, so the sweeper cancels only commands whose requests have already failed.
    private static final Duration SETTLE_AFTER = Duration.ofSeconds(5);

    private final WorkspaceService workspaces;
    private final Sql sql;
    private final Clock clock;
    private final Batcher<InviteTerms, JoinCommand, Outcome> joins =
            new Batcher<>((invite, commands) -> decideJoins(commands));

    Commands(WorkspaceService workspaces, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.sql = sql;
        this.clock = clock;
    }

    /** The {@code settle_after} of a pending row written now: the time from which the sweeper may take it. */
    public Instant settleAfter() {
        return clock.instant().plus(SETTLE_AFTER);
    }

    public Outcome decide(ImposeCommand command) {
        return send(List.of(command.id()), api -> api.impose(command));
    }

    public Outcome decide(LiftCommand command) {
        return send(List.of(command.id()), api -> api.lift(command));
    }

    /** Decides a join. Concurrent joins with the same invite are batched into one call. */
    public Outcome decide(JoinCommand command) {
        return joins.call(command.invite(), command);
    }

    private List<Outcome> decideJoins(List<JoinCommand> commands) {
        // A single accept uses the older route, which pods of every release serve.
        return send(
                commands.stream().map(JoinCommand::id).toList(),
                api -> commands.size() == 1 ? List.of(api.join(commands.get(0))) : api.joinMany(commands));
    }

    private <T> T send(List<CommandId> ids, Function<WorkspaceApi, T> call) {
        try {
            return workspaces.call(call);
        } catch (ApiException e) {
            // No request waits for these commands any more, so the sweeper may take them at once.
            sql.update("UPDATE pending_command SET settle_after = ? WHERE command_id = ANY (?)", clock.instant(), ids);
            throw e;
        }
    }
}
