package dev.gatehouse.workspace.activity;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Limiter;
import dev.gatehouse.workspace.access.RestrictionSql;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
                SELECT user_id FROM restriction r WHERE indexed_by((scope_id, hide_messages)) AND scope_id = ? AND hide_messages AND %s) AS ids OFFSET 0) authors
            """.formatted(RestrictionSql.inForce("?"));

    // Counts the messages of summary s. Comparing two arrays is quicker than unpacking one, as long as few authors are
    // left out.
    private static final String IN_SUMMARY = """
            CASE WHEN cardinality(left_out.hashes) <= 16 AND NOT s.authors && left_out.hashes THEN s.total
            ELSE (SELECT coalesce(sum(n), 0)::int FROM (SELECT unnest(s.authors) AS author, unnest(s.counts) AS n) parts
                  WHERE author NOT IN (SELECT unnest(hashes) FROM left_out)) END
            """;

    private static final int SUMMARIES_TO_REACH_CAP =
            Limits.UNREAD_PER_CHANNEL / MessageSummaries.MESSAGES_PER_SUMMARY + 1;

    // The nearest summaries nearly always reach the cap or are all that there is. Only otherwise are further ones read,
    // with a running total, which costs twice as much for each.
    private static final String SUMMARIZED =
            """
            SELECT nearest.first_position, coalesce(further.last_position, nearest.last_position) AS last_position,
                   nearest.total + coalesce(further.total, 0) AS total
            FROM (
                SELECT min(first_position) AS first_position, max(last_position) AS last_position, count(*) AS summaries,
                       sum(%1$s) AS total
                FROM (SELECT * FROM message_summary WHERE channel_id = c.channel_id AND first_position > c.read_position
                      ORDER BY first_position LIMIT %2$d) s) nearest
            LEFT JOIN LATERAL (
                SELECT * FROM (
                    SELECT last_position, lead(last_position) OVER so_far IS NULL AS is_last, sum(%1$s) OVER so_far AS total
                    FROM message_summary s
                    WHERE nearest.summaries = %2$d AND nearest.total < %3$d
                      AND channel_id = c.channel_id AND first_position > nearest.last_position
                    WINDOW so_far AS (ORDER BY first_position ROWS UNBOUNDED PRECEDING)) running
                WHERE nearest.total + total >= %3$d OR is_last LIMIT 1) further ON true
            """.formatted(IN_SUMMARY, SUMMARIES_TO_REACH_CAP, Limits.UNREAD_PER_CHANNEL);

    // The reader's mentions by name are read once, and then held as one row for each channel.
    private static final String MENTIONED = """
            SELECT channel_id, array_agg(position) AS positions, array_agg(author_id) AS authors
            FROM messages_mentioning(?, ?) WHERE NOT deleted AND NOT mention_everyone GROUP BY channel_id
            """;

    private static final String MENTIONS_BY_NAME = """
            (SELECT count(*) FROM (SELECT unnest(positions) AS position, unnest(authors) AS author_id
                                   FROM mentioned WHERE channel_id = c.channel_id) m
             WHERE m.position > c.read_position AND m.author_id NOT IN (SELECT unnest(ids) FROM left_out))
            """;

    // Messages are visited only before and after the summaries, and only if the summaries do not reach the cap.
    private static final String COUNTS = """
            WITH left_out AS MATERIALIZED (%1$s), mentioned AS MATERIALIZED (%8$s)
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
            visiting(
                    "indexed_by(m.channel_id) AND m.position > c.read_position AND m.position < summarized.first_position"),
            visiting("indexed_by(m.channel_id) AND m.position > coalesce(summarized.last_position, c.read_position)"),
            visiting(
                    "indexed_by((m.channel_id, m.mention_everyone)) AND m.position > c.read_position AND m.mention_everyone"),
            MENTIONS_BY_NAME,
            MENTIONED);

    private final Limiter running;
    private final Sql sql;
    private final Clock clock;

    BacklogCounts(@ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections, Sql sql, Clock clock) {
        this.running =
                new Limiter("unread counts", Math.max(1, connections / CONNECTIONS_PER_COUNT), MAX_WAITING, MAX_WAIT);
        this.sql = sql;
        this.clock = clock;
    }

    /** A channel in which the reader is far behind. */
    record Backlog(WorkspaceId workspace, ChannelId channel) {}

    /** Returns the counts by workspace. Fails with 503 if the reader's turns cannot all begin within 3 s. */
    Map<WorkspaceId, List<ChannelUnread>> count(UserId reader, List<Backlog> backlogs) {
        if (backlogs.isEmpty()) {
            return Map.of();
        }
        Map<WorkspaceId, List<ChannelUnread>> counts = new HashMap<>();
        try (Limiter.Permit permit = running.take()) {
            for (int from = 0; from < backlogs.size(); from += CHANNELS_PER_TURN) {
                if (from > 0) {
                    permit.awaitNextTurn();
                }
                backlogs.subList(from, Math.min(from + CHANNELS_PER_TURN, backlogs.size())).stream()
                        .collect(groupingBy(Backlog::workspace, mapping(Backlog::channel, toList())))
                        .forEach((workspace, channels) -> counts.computeIfAbsent(workspace, first -> new ArrayList<>())
                                .addAll(count(reader, workspace, channels)));
            }
        }
        return counts;
    }

    private List<ChannelUnread> count(UserId reader, WorkspaceId workspace, List<ChannelId> channels) {
        return sql.list(
                COUNTS,
                ChannelUnread::of,
                reader,
                workspace,
                reader,
                workspace,
                clock.instant(),
                reader,
                channels,
                channels,
                reader);
    }

    /** Returns a subquery that counts the matching messages of the channel one by one, up to the cap. */
    private static String visiting(String condition) {
        return """
        (SELECT count(*) FROM (
            SELECT FROM message m WHERE m.channel_id = c.channel_id AND NOT m.deleted AND %s
                AND m.author_id NOT IN (SELECT unnest(ids) FROM left_out)
            ORDER BY m.position LIMIT %d) capped)
        """.formatted(condition, Limits.UNREAD_PER_CHANNEL);
    }
}
