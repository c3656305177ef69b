package dev.gatehouse.client;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.kit.db.DatabaseGauges;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Settles the commands that failed requests left pending. It asks workspace-service for each outcome, which also
 * cancels a command that never arrived there.
 */
@Singleton
class CommandSweeper {
    private static final Logger LOG = Logger.getLogger(CommandSweeper.class);
    private static final int SWEEP_BATCH = 200;

    private final WorkspaceService workspaces;
    private final Settlement settlement;
    private final Sql sql;
    private final Clock clock;

    CommandSweeper(WorkspaceService workspaces, Settlement settlement, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.settlement = settlement;
        this.sql = sql;
        this.clock = clock;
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
                // Repeat until nothing is overdue.
            }
        });
    }

    /** Returns the number of commands settled. */
    private int sweepBatch() {
        List<CommandId> overdue = sql.list(
                "SELECT DISTINCT command_id FROM pending_command WHERE settle_after <= ? ORDER BY 1 LIMIT "
                        + SWEEP_BATCH,
                row -> new CommandId(row.text("command_id")),
                clock.instant());
        int settled = 0;
        for (CommandId id : overdue) {
            try {
                settlement.settle(id, workspaces.call(api -> api.resolve(id.value())));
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
