package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.db.Outages;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.ChannelId;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;

/** Drops a deleted channel's bans, unannounced. Those beyond one batch go in the background, so that no event waits for them. */
@Singleton
public class ChannelPurge {
    private final Sql sql;

    ChannelPurge(Sql sql) {
        this.sql = sql;
    }

    /** Safe to repeat. */
    public void begin(ChannelId channel) {
        if (dropBatch(channel)) {
            sql.update("INSERT INTO channel_purge VALUES (?) ON CONFLICT DO NOTHING", channel);
        }
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void goOn() {
        Outages.tolerate("The purge of deleted channels", () -> {
            for (ChannelId channel :
                    sql.list("SELECT * FROM channel_purge", row -> new ChannelId(row.text("channel_id")))) {
                while (dropBatch(channel)) {
                    // Until none is left but those that another replica is dropping.
                }
                sql.update(
                        "DELETE FROM channel_purge WHERE channel_id = ? AND NOT EXISTS (SELECT FROM sanction WHERE scope = 'CHANNEL' AND scope_id = channel_id)",
                        channel);
            }
        });
    }

    private boolean dropBatch(ChannelId channel) {
        return sql.deleteBatch("sanction", "scope = 'CHANNEL' AND scope_id = ?", channel);
    }
}
