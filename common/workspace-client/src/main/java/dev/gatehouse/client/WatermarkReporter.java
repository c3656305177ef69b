package dev.gatehouse.client;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.internal.SettledWatermark;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;

/**
 * Reports the watermark below which all of this service's commands are settled, so that workspace-service can prune
 * their outcomes. While this service is down, the watermark stands still and the outcomes above it are kept.
 */
@Singleton
class WatermarkReporter implements FeatureData {
    /* The watermark lags by this much, to allow for clock skew and for ids whose pending rows are not written yet. */
    private static final Duration MARGIN = Duration.ofHours(1);

    private final WorkspaceService workspaces;
    private final Sql sql;
    private final Clock clock;

    WatermarkReporter(WorkspaceService workspaces, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.sql = sql;
        this.clock = clock;
    }

    @Override
    public void declare(DataDeclaration data) {
        // Drop old pending commands. Their outcomes may have been pruned, and the sweeper would mistake a missing
        // outcome for a cancellation.
        data.beforeRestore(() -> sql.update("DELETE FROM pending_command WHERE command_id < ?", margin()));
        // A pending command may hold a reason, which settling it would write after the erasure had passed.
        data.eraseOnlyWhen(
                erasure -> !sql.any("SELECT FROM pending_command WHERE user_id = ? LIMIT 1", erasure.userId()));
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
            workspaces.run(api -> api.advance(new SettledWatermark(ThisModule.name(), oldest)));
        });
    }
}
