package dev.gatehouse.client;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.EraseCommand;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.RemoveCommand;
import dev.gatehouse.contract.internal.UnbanCommand;
import dev.gatehouse.contract.internal.UpdateCommand;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Batcher;
import dev.gatehouse.runtime.concurrent.SharedBatcher;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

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
    private final Batcher<InviteTerms, JoinCommand, Outcome> joinsOfOneInvite =
            new Batcher<>((invite, commands) -> decideJoins(commands));
    private final SharedBatcher<WorkspaceId, JoinCommand, Outcome> joins = new SharedBatcher<>(
            commands -> sendShared(commands.stream().map(JoinCommand::id).toList(), api -> api.joinShared(commands)),
            command -> joinsOfOneInvite.call(command.invite(), command));
    private final SharedBatcher<Scope, ImposeCommand, Outcome> impositions = new SharedBatcher<>(
            commands ->
                    sendShared(commands.stream().map(ImposeCommand::id).toList(), api -> api.imposeShared(commands)),
            this::imposeAlone);

    Commands(WorkspaceService workspaces, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.sql = sql;
        this.clock = clock;
    }

    /** The {@code settle_after} of a pending row written now: the time from which the sweeper may take it. */
    public Instant settleAfter() {
        return clock.instant().plus(SETTLE_AFTER);
    }

    /** Decides a sanction. Concurrent small commands of any workspaces share one call. */
    public Outcome decide(ImposeCommand command) {
        Scope scope = command.moderator().scope();
        return scope.type() == ScopeType.WORKSPACE && command.targets().size() <= ImposeCommand.MAX_TARGETS_TO_SHARE
                ? impositions.call(scope, command)
                : imposeAlone(command);
    }

    public Outcome decide(LiftCommand command) {
        return send(List.of(command.id()), () -> workspaces.call(api -> api.lift(command)));
    }

    public Outcome decide(UpdateCommand command) {
        return send(List.of(command.id()), () -> workspaces.call(api -> api.update(command)));
    }

    public Outcome decide(UnbanCommand command) {
        return send(List.of(command.id()), () -> workspaces.call(api -> api.unban(command)));
    }

    public Outcome decide(RemoveCommand command) {
        return send(List.of(command.id()), () -> workspaces.call(api -> api.remove(command)));
    }

    public Outcome decide(EraseCommand command) {
        return send(List.of(command.id()), () -> workspaces.call(api -> api.erase(command)));
    }

    /** Decides a join. Concurrent joins of any workspaces share one call. */
    public Outcome decide(JoinCommand command) {
        return joins.call(command.invite().workspaceId(), command);
    }

    private List<Outcome> decideJoins(List<JoinCommand> commands) {
        // A single accept uses the older route, which pods of every release serve.
        return send(
                commands.stream().map(JoinCommand::id).toList(),
                () -> workspaces.call(
                        api -> commands.size() == 1 ? List.of(api.join(commands.get(0))) : api.joinMany(commands)));
    }

    private Outcome imposeAlone(ImposeCommand command) {
        return send(List.of(command.id()), () -> workspaces.call(api -> api.impose(command)));
    }

    private List<Optional<Outcome>> sendShared(List<CommandId> ids, Function<WorkspaceApi, List<Decided>> call) {
        Map<CommandId, Outcome> outcomes = send(ids, () -> workspaces.callIfServed(call)).stream()
                .collect(Collectors.toMap(Decided::id, Decided::outcome));
        return ids.stream().map(id -> Optional.ofNullable(outcomes.get(id))).toList();
    }

    private <T> T send(List<CommandId> ids, Supplier<T> call) {
        try {
            return call.get();
        } catch (ApiException e) {
            // No request waits for these commands any more, so the sweeper may take them at once.
            sql.update("UPDATE pending_command SET settle_after = ? WHERE command_id = ANY (?)", clock.instant(), ids);
            throw e;
        }
    }
}
