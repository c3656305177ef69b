package dev.gatehouse.common.client;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.db.DatabaseGauges;
import dev.gatehouse.common.db.Outages;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.internal.Outcome;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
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
import java.util.stream.IntStream;
import org.jboss.logging.Logger;

/** Carries a change that spans two services from its pending row to its settlement, and sweeps up those cut short. */
@Singleton
public class Commands {
    private static final Logger LOG = Logger.getLogger(Commands.class);
    // Longer than a live request waits for workspace-service, so that the sweeper does not cancel one.
    private static final Duration SETTLE_AFTER = Duration.ofSeconds(5);
    private static final Duration MAX_WAIT = Duration.ofMillis(3500);
    private static final long MAX_PAUSE_MS = 100;
    private static final int SWEEP_BATCH = 200;

    private final WorkspaceService workspaces;
    private final PendingCommands pending;
    private final Sql sql;
    private final Clock clock;

    Commands(WorkspaceService workspaces, PendingCommands pending, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.pending = pending;
        this.sql = sql;
        this.clock = clock;
    }

    /** The {@code settle_after} of a pending row written now. */
    public Instant settleAfter() {
        return clock.instant().plus(SETTLE_AFTER);
    }

    /** Runs the attempt until it no longer meets another pending command. */
    public static <T> T retry(Supplier<Optional<T>> attempt) {
        long deadline = System.nanoTime() + MAX_WAIT.toNanos();
        for (long pause = 5; System.nanoTime() - deadline < 0; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
            Optional<T> reserved = attempt.get();
            if (reserved.isPresent()) {
                return reserved.get();
            }
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        throw Reason.UNAVAILABLE.because("An earlier request like this one has not finished. Try again shortly.");
    }

    /** Sends a reserved command and settles it. Throws if it was refused, or if its outcome is not known yet. */
    public Outcome send(CommandId id, Function<WorkspaceApi, Outcome> command) {
        return requireNonNull(
                        sendAll(List.of(id), api -> List.of(command.apply(api))).get(id))
                .orThrow();
    }

    /** As {@link #send}, but a refusal is an outcome like any other. The call gives one for each id, in order. */
    public Map<CommandId, Outcome> sendAll(List<CommandId> ids, Function<WorkspaceApi, List<Outcome>> call) {
        List<Outcome> answers;
        try {
            answers = workspaces.call(call);
        } catch (ApiException e) {
            // Nobody waits for them now, so the sweeper need not either.
            sql.update("UPDATE pending_command SET settle_after = ? WHERE command_id = ANY (?)", clock.instant(), ids);
            throw e;
        }
        Map<CommandId, Outcome> outcomes =
                IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, answers::get));
        pending.settle(outcomes);
        return outcomes;
    }

    void registerGauges(@Observes StartupEvent event, DatabaseGauges gauges) {
        String count = "SELECT count(DISTINCT command_id) AS value FROM pending_command";
        gauges.register("gatehouse.pending.commands", "Commands that have not been settled", count);
        gauges.register(
                "gatehouse.pending.commands.overdue",
                "Those that the sweeper should have settled",
                count + " WHERE settle_after < now() - interval '10 seconds'");
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sweep() {
        Outages.tolerate("The sweeper", () -> {
            while (sweepBatch() == SWEEP_BATCH) {
                // Until nothing is overdue.
            }
        });
    }

    /** Returns how many it settled. */
    private int sweepBatch() {
        List<CommandId> overdue = sql.list(
                "SELECT DISTINCT command_id FROM pending_command WHERE settle_after <= ? ORDER BY 1 LIMIT "
                        + SWEEP_BATCH,
                row -> new CommandId(row.text("command_id")),
                clock.instant());
        int settled = 0;
        for (CommandId id : overdue) {
            try {
                pending.settle(Map.of(id, workspaces.call(api -> api.resolve(id.value()))));
                settled++;
            } catch (RuntimeException e) {
                if (Outages.isOutage(e)) {
                    throw e;
                }
                // One command that cannot be settled must not hold up those behind it.
                LOG.errorf(e, "Command %s could not be settled", id.value());
            }
        }
        return settled;
    }
}
