package dev.gatehouse.workspace.activity;

import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the table {@code message_summary}, from which {@link BacklogCounts} counts many messages at a time. */
@Singleton
class MessageSummaries {
    static final int MESSAGES_PER_SUMMARY = 128;

    /* A channel that is further behind catches up in steps of this size, so that no report takes long. */
    private static final int MAX_SUMMARIES_AT_ONCE = 16;
    private static final int MESSAGES_PER_ATTEMPT = MESSAGES_PER_SUMMARY / 2;

    private static final String SUMMARIZE =
            """
            INSERT INTO message_summary (channel_id, workspace_id, first_position, last_position, oldest_at, total, authors, counts)
            SELECT channel_id, workspace_id, min(lowest), max(highest), min(oldest), sum(n), array_agg(author), array_agg(n)
            FROM (
                SELECT m.channel_id, m.workspace_id, m.part, hashtextextended(m.author_id, 0) AS author, count(*) AS n,
                       min(m.position) AS lowest, max(m.position) AS highest, min(m.created_at) AS oldest
                FROM unnest(?) AS c (id), LATERAL (
                    SELECT *, (row_number() OVER (ORDER BY position) - 1) / %1$d AS part FROM message
                    WHERE indexed_by(channel_id) AND channel_id = c.id AND NOT deleted AND position > coalesce((
                        SELECT last_position FROM message_summary
                        WHERE channel_id = c.id ORDER BY first_position DESC LIMIT 1), 0)
                    ORDER BY position LIMIT %2$d) m
                GROUP BY 1, 2, 3, 4) by_author
            GROUP BY channel_id, workspace_id, part HAVING sum(n) = %1$d
            """.formatted(MESSAGES_PER_SUMMARY, MESSAGES_PER_SUMMARY * MAX_SUMMARIES_AT_ONCE);

    private final Sql sql;

    MessageSummaries(Sql sql) {
        this.sql = sql;
    }

    /**
     * Now and then, summarizes the channels that have just had messages. Chance decides when, so that no counter has to
     * be written for each message. The caller must hold the channels' locks.
     *
     * @param channels the channel of each new message
     */
    void extend(List<String> channels) {
        List<String> due =
                channels.stream()
                        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                        .entrySet()
                        .stream()
                        .filter(posts -> ThreadLocalRandom.current().nextInt(MESSAGES_PER_ATTEMPT) < posts.getValue())
                        .map(Map.Entry::getKey)
                        .toList();
        if (!due.isEmpty()) {
            sql.update(SUMMARIZE, due);
        }
    }
}
