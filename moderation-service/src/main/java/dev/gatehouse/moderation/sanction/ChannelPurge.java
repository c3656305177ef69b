package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;

/**
 * Deletes a deleted channel's bans, without events or audit entries. It works in the background, so that a large
 * channel does not hold up the event consumer.
 */
@Singleton
public class ChannelPurge {
    private final Sql sql;
    private final Event<Pass> passes;

    ChannelPurge(Sql sql, Event<Pass> passes) {
        this.sql = sql;
        this.passes = passes;
    }

    /** A CDI event, fired outside a transaction, for the features that keep rows about the channel's bans. */
    public record Pass(ChannelId channel) {}

    /** Schedules the channel's purge. This is idempotent. */
    public void begin(ChannelId channel) {
        sql.update("INSERT INTO channel_purge VALUES (?) ON CONFLICT DO NOTHING", channel);
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void purgePending() {
        Outages.tolerate("The purge of deleted channels", () -> {
            for (ChannelId channel :
                    sql.list("SELECT * FROM channel_purge", row -> new ChannelId(row.text("channel_id")))) {
                sql.deleteInBatches("sanction", "indexed_by(scope_id) AND scope = 'CHANNEL' AND scope_id = ?", channel);
                passes.fire(new Pass(channel));
                // The purge stays scheduled while any bans remain, since another replica may still be deleting some.
                sql.update(
                        "DELETE FROM channel_purge WHERE channel_id = ? AND NOT EXISTS (SELECT FROM sanction WHERE indexed_by(scope_id) AND scope = 'CHANNEL' AND scope_id = channel_id OFFSET 0)",
                        channel);
            }
        });
    }
}
