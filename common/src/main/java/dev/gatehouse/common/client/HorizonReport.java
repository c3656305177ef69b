package dev.gatehouse.common.client;

import dev.gatehouse.common.boot.Launch;
import dev.gatehouse.common.db.Outages;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.Ulids;
import dev.gatehouse.common.internal.Horizon;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/** Tells workspace-service which outcomes are no longer needed. While this service is down, they are all kept. */
@Singleton
public class HorizonReport {
    /* Room for a replica that has drawn an id and not yet written its pending row, and for its clock. */
    private static final Duration MARGIN = Duration.ofHours(1);

    private final WorkspaceService workspaces;
    private final Sql sql;
    private final Clock clock;

    HorizonReport(WorkspaceService workspaces, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.sql = sql;
        this.clock = clock;
    }

    /** For a restored database. Their outcomes may be gone, which the sweeper would take for cancelled. */
    public void dropCommandsBeyondIt() {
        sql.update("DELETE FROM pending_command WHERE command_id < ?", margin());
    }

    private String margin() {
        return Ulids.firstAt(clock.instant().minus(MARGIN));
    }

    @Scheduled(every = "10s", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void report() {
        Outages.tolerate("The report of settled commands", () -> {
            CommandId oldest = sql.first(
                            "SELECT least(min(command_id), ?) AS id FROM pending_command",
                            row -> new CommandId(row.text("id")),
                            margin())
                    .orElseThrow();
            workspaces.run(api -> api.advance(new Horizon(Launch.moduleName(), oldest)));
        });
    }
}
