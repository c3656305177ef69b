package dev.gatehouse.client;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.internal.Command;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Sends commands to workspace-service. A change that spans two services takes three steps: the caller <em>reserves</em>
 * it with a pending row, workspace-service <em>decides</em> it, and the caller <em>settles</em> it.
 *
 * <p>An outcome may be a refusal. If the outcome is unknown, sending throws,
 * and {@link CommandSweeper} settles the command later.
 */
@Singleton
public class Commands {
    // This is longer than the gateway waits, so the sweeper cancels only commands whose requests have already failed.
    private static final Duration SETTLE_AFTER = Duration.ofSeconds(5);

    private final CommandShares shares = new CommandShares();
    private final WorkspaceService workspaces;
    private final Sql sql;
    private final Clock clock;

    Commands(WorkspaceService workspaces, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.sql = sql;
        this.clock = clock;
    }

    /** A route of {@link WorkspaceApi} that takes a list of commands. */
    public interface Route<C> {
        List<Decided> send(WorkspaceApi api, boolean shared, List<C> commands);
    }

    /**
     * Returns a batcher that takes requests through the three steps.
     *
     * @param reserve writes the pending rows, in the caller's transaction. Returns each request's command in order, or empty
     *     if the request could not be reserved
     * @param settle deletes the pending rows and records the results, in the caller's transaction
     */
    public <K, Q, C extends Command> CommandBatcher<K, Q, C> batcher(
            Function<List<Q>, List<Optional<C>>> reserve, Route<C> route, Consumer<Map<C, Outcome>> settle) {
        return new CommandBatcher<>(
                shares,
                sql::tryBatch,
                reserve,
                (commands, shared) -> send(commands, api -> route.send(api, shared, commands)),
                settle);
    }

    /** The {@code settle_after} of a pending row written now: the time from which the sweeper may take it. */
    public Instant settleAfter() {
        return clock.instant().plus(SETTLE_AFTER);
    }

    /** Sends one command to a route that takes no list. */
    public <C extends Command> Outcome decide(C command, BiFunction<WorkspaceApi, C, Outcome> route) {
        return send(List.of(command), api -> route.apply(api, command));
    }

    /** Sends one command as a list of one, which is always decided. */
    public <C extends Command> Outcome decideAlone(C command, Route<C> route) {
        return decide(
                command,
                (api, one) -> route.send(api, false, List.of(one)).get(0).outcome());
    }

    private <T> T send(List<? extends Command> commands, Function<WorkspaceApi, T> call) {
        try {
            return workspaces.call(call);
        } catch (ApiException e) {
            // No request waits for these commands any more, so the sweeper may take them at once.
            sql.update(
                    "UPDATE pending_command SET settle_after = ? WHERE command_id = ANY (?)",
                    clock.instant(),
                    column(commands, Command::id));
            throw e;
        }
    }
}
