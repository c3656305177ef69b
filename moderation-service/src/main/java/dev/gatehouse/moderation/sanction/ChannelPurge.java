package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.internal.Deleted;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.db.Turns;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Deletes a deleted channel's bans, without events or audit entries. It works in the background, so that a large
 * channel does not hold up the event consumer.
 */
@Singleton
public class ChannelPurge {
    private static final String BANS = "indexed_by(scope_id) AND scope = 'CHANNEL' AND scope_id = ";

    private final Sql sql;
    private final Event<Pass> passes;
    private final Turns channels;

    ChannelPurge(Sql sql, Event<Pass> passes) {
        this.sql = sql;
        this.passes = passes;
        this.channels = new Turns(sql, "channel_purge", "channel_id", "true");
    }

    /** A CDI event, fired outside a transaction, for the features that keep rows about the channel's bans. */
    public record Pass(ChannelId channel) {}

    /** Schedules the channel's purge. This is idempotent. */
    public void begin(ChannelId channel) {
        sql.update("INSERT INTO channel_purge VALUES (?) ON CONFLICT DO NOTHING", channel);
    }

    void beginSwept(@Observes Deleted deleted) {
        deleted.channels().forEach(this::begin);
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void purgePending() {
        Outages.tolerate(
                "The purge of deleted channels", () -> channels.runUntilIdle(id -> purgeBatch(new ChannelId(id))));
    }

    /** Returns whether the channel needs another turn. */
    private boolean purgeBatch(ChannelId channel) {
        if (sql.deleteBatch("sanction", BANS + "?", channel)) {
            return true;
        }
        passes.fire(new Pass(channel));
        // The purge stays scheduled while any bans remain, since another replica may still be deleting some.
        sql.update(
                "DELETE FROM channel_purge WHERE channel_id = ? AND NOT EXISTS (SELECT FROM sanction WHERE " + BANS
                        + "channel_id OFFSET 0)",
                channel);
        return false;
    }
}
