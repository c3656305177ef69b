package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Permits;
import dev.gatehouse.workspace.access.RestrictionSql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Counts unread messages in channels where the reader is far behind. Only a few such counts run at once, so that
 * they cannot take the database from access checks, and readers take turns.
 */
@Singleton
class BacklogCounts {
    private static final int CONNECTIONS_PER_COUNT = 8;
    /* The limit is well below the number of worker threads, one of which each waiting request holds. */
    private static final int MAX_WAITING = 64;
    private static final Duration MAX_WAIT = Duration.ofSeconds(3);

    private static final int CHANNELS_PER_TURN = 50;

    // The authors to leave out are read once into a hash table, so that no message or summary needs a lookup. They pass
    // through an array, whose size the planner cannot know: it would not hash a set that it expects to be large.
    private static final String LEFT_OUT = """
            SELECT ids, ARRAY (SELECT hashtextextended(id, 0) FROM unnest(ids) AS id) AS hashes
            FROM (SELECT ?::text || ARRAY (
                SELECT blocked_id FROM block_copy WHERE workspace_id = ? AND blocker_id = ? AND blocked
                UNION ALL
                SELECT user_id FROM restriction r WHERE scope_id = ? AND hide_messages AND %s) AS ids OFFSET 0) authors
            """.formatted(RestrictionSql.inForce("?"));

    // Summaries are read in order until they reach the cap or run out. Comparing two arrays is quicker than unpacking
    // one, as long as few authors are left out.
    private static final String SUMMARIZED = """
            SELECT * FROM (
                SELECT first_value(first_position) OVER so_far AS first_position, last_position,
                       lead(last_position) OVER so_far IS NULL AS is_last, (sum(
                    CASE WHEN cardinality(left_out.hashes) <= 16 AND NOT s.authors && left_out.hashes THEN s.total
                    ELSE (SELECT coalesce(sum(n), 0)::int FROM (SELECT unnest(s.authors) AS author, unnest(s.counts) AS n) parts
                          WHERE author NOT IN (SELECT unnest(hashes) FROM left_out)) END) OVER so_far) AS total
                FROM message_summary s WHERE channel_id = c.channel_id AND first_position > c.read_position
                WINDOW so_far AS (ORDER BY first_position ROWS UNBOUNDED PRECEDING)) running
            WHERE total >= %d OR is_last LIMIT 1
            """.formatted(Limits.UNREAD_PER_CHANNEL);

    // OFFSET 0 keeps the other conditions from leading the planner to an index that lists everyone's mentions.
    private static final String MENTIONING_BY_NAME = """
            (SELECT * FROM message WHERE mentions IS NOT NULL
             AND mention_keys(channel_id, mentions) COLLATE "C" @> ARRAY [c.channel_id || c.user_id] OFFSET 0)
            """;

    // Messages are visited only before and after the summaries, and only if the summaries do not reach the cap.
    private static final String COUNTS = """
            WITH left_out AS MATERIALIZED (%1$s)
            SELECT c.channel_id,
                CASE WHEN summarized.total >= %3$d THEN %3$d ELSE least(coalesce(summarized.total, 0) + %4$s + %5$s, %3$d) END AS unread,
                least(%6$s + %7$s, %3$d) AS mentions
            FROM left_out CROSS JOIN unnest(?) AS wanted (id)
            CROSS JOIN LATERAL (SELECT * FROM channel_member WHERE channel_id = wanted.id AND user_id = ? OFFSET 0) c
            LEFT JOIN LATERAL (%2$s) summarized ON true
            """.formatted(
                    LEFT_OUT,
                    SUMMARIZED,
                    Limits.UNREAD_PER_CHANNEL,
                    visiting("message", "m.position > c.read_position AND m.position < summarized.first_position"),
                    visiting("message", "m.position > coalesce(summarized.last_position, c.read_position)"),
                    visiting("message", "m.position > c.read_position AND m.mention_everyone"),
                    visiting(MENTIONING_BY_NAME, "m.position > c.read_position AND NOT m.mention_everyone"));

    private final Semaphore running;
    private final Sql sql;
    private final Clock clock;

    BacklogCounts(@ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections, Sql sql, Clock clock) {
        this.running = new Semaphore(Math.max(1, connections / CONNECTIONS_PER_COUNT), true);
        this.sql = sql;
        this.clock = clock;
    }

    /** Returns when a request that starts now must stop waiting for its turns. */
    Instant deadline() {
        return clock.instant().plus(MAX_WAIT);
    }

    /** The channels must be in that workspace. */
    List<ChannelUnread> count(UserId user, WorkspaceId workspace, List<ChannelId> channels, Instant deadline) {
        List<ChannelUnread> counts = new ArrayList<>();
        for (int from = 0; from < channels.size(); from += CHANNELS_PER_TURN) {
            counts.addAll(takeTurn(
                    user,
                    workspace,
                    channels.subList(from, Math.min(from + CHANNELS_PER_TURN, channels.size())),
                    deadline));
        }
        return counts;
    }

    private List<ChannelUnread> takeTurn(
            UserId user, WorkspaceId workspace, List<ChannelId> channels, Instant deadline) {
        if (running.getQueueLength() >= MAX_WAITING
                || !Permits.take(running, Duration.between(clock.instant(), deadline))) {
            throw ApiException.overloaded("The queue for unread counts");
        }
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                // The pool's connections forbid bitmap scans, and a GIN index can be read in no other way.
                sql.update("SET LOCAL enable_bitmapscan = on");
                return sql.list(
                        COUNTS, ChannelUnread::of, user, workspace, user, workspace, clock.instant(), channels, user);
            });
        } finally {
            running.release();
        }
    }

    /** Returns a subquery that counts the matching messages of the channel one by one, up to the cap. */
    private static String visiting(String messages, String condition) {
        return """
        (SELECT count(*) FROM (
            SELECT FROM %s m WHERE m.channel_id = c.channel_id AND NOT m.deleted AND %s
                AND m.author_id NOT IN (SELECT unnest(ids) FROM left_out)
            ORDER BY m.position LIMIT %d) capped)
        """.formatted(messages, condition, Limits.UNREAD_PER_CHANNEL);
    }
}
