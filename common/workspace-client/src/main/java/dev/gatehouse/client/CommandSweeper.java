package dev.gatehouse.client;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.kit.db.DatabaseGauges;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.db.Turns;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jboss.logging.Logger;

/**
 * Settles the commands that failed requests left pending. It asks workspace-service for each outcome, which also
 * cancels a command that never arrived there.
 */
@Singleton
class CommandSweeper {
    private static final Logger LOG = Logger.getLogger(CommandSweeper.class);

    private final WorkspaceService workspaces;
    private final Settlement settlement;
    private final Turns overdue;

    CommandSweeper(WorkspaceService workspaces, Settlement settlement, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.settlement = settlement;
        this.overdue = new Turns(sql, "pending_command", "command_id", "settle_after <= ?", clock::instant);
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
        Outages.tolerate("The sweeper", () -> overdue.runUntilIdle(id -> settle(new CommandId(id))));
    }

    /** Returns whether the command was settled. */
    private boolean settle(CommandId id) {
        try {
            settlement.settle(id, workspaces.call(api -> api.resolve(id.value())));
            return true;
        } catch (RuntimeException e) {
            if (Outages.isOutage(e)) {
                throw e;
            }
            // One command that cannot be settled must not hold up those behind it.
            LOG.errorf(e, "Command %s could not be settled", id.value());
            return false;
        }
    }
}
