package dev.gatehouse.workspace.activity;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.kit.db.Lookup;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Records messages, deletions and read marks. Repeating a report that names a message changes nothing. A message is one
 * row, so it costs the same in a channel of any size. A read mark that arrives before its message waits in the table
 * {@code early_mark}.
 */
@ApplicationScoped
class ActivityLog {
    // Without a lock on the channel, a read mark and its message could commit concurrently and never be matched. Locks
    // are taken in hash order, so that two batches cannot deadlock.
    private static final String LOCK_CHANNELS = """
            SELECT pg_advisory_xact_lock(hashtext('activity'), hash)
            FROM (SELECT DISTINCT hashtext(id) AS hash FROM unnest(?) AS id ORDER BY 1) sorted
            """;
    private static final String POST = """
            INSERT INTO message AS m (created_at, channel_id, workspace_id, message_id, position, author_id, mentions, mention_everyone)
            SELECT DISTINCT ON (channel_id, message_id) ?::timestamptz, channel_id, workspace_id, message_id, position, author_id,
                   nullif(ARRAY (SELECT json_array_elements_text(mentions)), '{}'), everyone
            FROM unnest(?, ?, ?, ?::bigint[], ?, ?::json[], ?::boolean[])
                AS p (channel_id, workspace_id, message_id, position, author_id, mentions, everyone)
            ORDER BY channel_id, message_id, position
            ON CONFLICT (channel_id, message_id) DO UPDATE SET position = excluded.position WHERE m.position IS NULL
            """;
    private static final String DELETE = """
            INSERT INTO message (created_at, deleted, channel_id, workspace_id, message_id)
            SELECT DISTINCT ?::timestamptz, true, * FROM unnest(?, ?, ?)
            ON CONFLICT (channel_id, message_id) DO UPDATE SET deleted = true
            """;
    private static final String MARK = """
            INSERT INTO early_mark (created_at, channel_id, workspace_id, message_id, user_id)
            SELECT ?::timestamptz + r.position * interval '1 microsecond', r.channel_id, r.workspace_id, r.message_id, r.user_id
            FROM unnest(?, ?, ?, ?) WITH ORDINALITY AS r (channel_id, workspace_id, message_id, user_id, position)
            WHERE EXISTS (SELECT FROM channel_member WHERE channel_id = r.channel_id AND user_id = r.user_id OFFSET 0)
            ON CONFLICT DO NOTHING
            """;
    // Caps each reader's early marks in a channel, because anyone can make up message ids. The newest marks are kept,
    // since they would advance the read position furthest.
    private static final String DROP_OLDEST_MARKS = """
            DELETE FROM early_mark WHERE ctid = ANY (ARRAY (
                SELECT surplus.place FROM (SELECT DISTINCT * FROM unnest(?, ?) AS t (channel_id, user_id)) r, LATERAL (
                    SELECT ctid AS place FROM early_mark
                    WHERE indexed_by((channel_id, user_id)) AND channel_id = r.channel_id AND user_id = r.user_id
                    ORDER BY created_at DESC OFFSET %s LIMIT %s) surplus))
            """.formatted(Limits.EARLY_MARKS_PER_CHANNEL, Sql.BATCH);
    // Advances read positions for the early marks whose messages have arrived, and for marks that cover a whole
    // channel. A read position never moves back. Rows are locked in the same order as in ChannelRoster.
    private static final String ADVANCE = """
            WITH met AS (
                DELETE FROM early_mark e USING unnest(?, ?) AS t (channel_id, message_id), LATERAL (
                    SELECT * FROM message WHERE channel_id = t.channel_id AND message_id = t.message_id AND position IS NOT NULL OFFSET 0) m
                WHERE %s RETURNING e.channel_id, e.user_id, m.position)
            UPDATE channel_member c SET read_position = furthest.position FROM (
                SELECT channel_id, user_id, max(position) AS position
                FROM (SELECT * FROM met UNION ALL SELECT * FROM unnest(?, ?, ?::bigint[])) marks GROUP BY 1, 2 ORDER BY 1, 2) furthest
            WHERE %s AND c.read_position < furthest.position
            """.formatted(
            Lookup.join("e", "m", "channel_id", "message_id"), Lookup.join("c", "furthest", "channel_id", "user_id"));

    private final MessageSummaries summaries;
    private final Sql sql;
    private final Json json;
    private final Clock clock;

    ActivityLog(MessageSummaries summaries, Sql sql, Json json, Clock clock) {
        this.summaries = summaries;
        this.sql = sql;
        this.json = json;
        this.clock = clock;
    }

    private record ResolvedChannel(int index, String channel, String workspace) {}

    private record Positioned<A extends Activity>(A activity, ResolvedChannel target, long position) {}

    /** Records the activities, and returns the indexes of those that were skipped because their channel is unknown. */
    @Transactional
    List<Integer> record(List<Activity> activities) {
        List<ResolvedChannel> resolved = sql.list(
                "SELECT q.index, c.id, c.workspace_id FROM unnest(?) WITH ORDINALITY AS q (ref, index), channel_named(q.ref) c ORDER BY 1",
                row -> new ResolvedChannel((int) row.number("index") - 1, row.text("id"), row.text("workspace_id")),
                activities.stream().map(Activity::channel).toList());
        sql.any(LOCK_CHANNELS, resolved.stream().map(ResolvedChannel::channel).toList());
        List<Long> positions = sql.list(
                "SELECT nextval('activity_position') FROM generate_series(1, ?) ORDER BY 1",
                row -> row.number("nextval"),
                resolved.size());
        List<Positioned<Activity.Posted>> posts = new ArrayList<>();
        List<Positioned<Activity.Deleted>> deletions = new ArrayList<>();
        List<Positioned<Activity.Read>> marks = new ArrayList<>();
        List<Positioned<Activity.Read>> marksForAll = new ArrayList<>();
        for (int i = 0; i < resolved.size(); i++) {
            ResolvedChannel channel = resolved.get(i);
            Activity activity = activities.get(channel.index());
            if (activity instanceof Activity.Posted posted) {
                posts.add(new Positioned<>(posted, channel, positions.get(i)));
            } else if (activity instanceof Activity.Deleted deleted) {
                deletions.add(new Positioned<>(deleted, channel, positions.get(i)));
            } else if (activity instanceof Activity.Read read) {
                (read.message() == null ? marksForAll : marks).add(new Positioned<>(read, channel, positions.get(i)));
            }
        }
        write(posts, deletions, marks);
        summaries.extend(channels(posts));
        advance(posts, marks, marksForAll);
        if (!marks.isEmpty()) {
            sql.update(DROP_OLDEST_MARKS, channels(marks), each(marks, Activity.Read::reader));
        }
        Set<Integer> resolvedIndexes =
                resolved.stream().map(ResolvedChannel::index).collect(Collectors.toSet());
        return IntStream.range(0, activities.size())
                .boxed()
                .filter(index -> !resolvedIndexes.contains(index))
                .toList();
    }

    private void write(
            List<Positioned<Activity.Posted>> posts,
            List<Positioned<Activity.Deleted>> deletions,
            List<Positioned<Activity.Read>> marks) {
        Instant now = clock.instant();
        if (!posts.isEmpty()) {
            sql.update(
                    POST,
                    now,
                    channels(posts),
                    workspaces(posts),
                    each(posts, Activity.Posted::message),
                    positions(posts),
                    each(posts, Activity.Posted::author),
                    each(posts, post -> json.write(post.mentions())),
                    each(posts, Activity.Posted::mentionEveryone));
        }
        if (!deletions.isEmpty()) {
            sql.update(
                    DELETE,
                    now,
                    channels(deletions),
                    workspaces(deletions),
                    each(deletions, Activity.Deleted::message));
        }
        if (!marks.isEmpty()) {
            sql.update(
                    MARK,
                    now,
                    channels(marks),
                    workspaces(marks),
                    messagesOf(marks),
                    each(marks, Activity.Read::reader));
        }
    }

    private void advance(
            List<Positioned<Activity.Posted>> posts,
            List<Positioned<Activity.Read>> marks,
            List<Positioned<Activity.Read>> marksForAll) {
        sql.update(
                ADVANCE,
                Stream.concat(channels(posts).stream(), channels(marks).stream())
                        .toList(),
                Stream.concat(each(posts, Activity.Posted::message).stream(), messagesOf(marks).stream())
                        .toList(),
                channels(marksForAll),
                each(marksForAll, Activity.Read::reader),
                positions(marksForAll));
    }

    private static List<OpaqueId> messagesOf(List<Positioned<Activity.Read>> marks) {
        return each(marks, mark -> requireNonNull(mark.message()));
    }

    private static List<String> channels(List<? extends Positioned<?>> items) {
        return items.stream().map(item -> item.target().channel()).toList();
    }

    private static List<String> workspaces(List<? extends Positioned<?>> items) {
        return items.stream().map(item -> item.target().workspace()).toList();
    }

    private static List<Long> positions(List<? extends Positioned<?>> items) {
        return items.stream().map(Positioned::position).toList();
    }

    private static <A extends Activity, T> List<T> each(List<Positioned<A>> items, Function<A, T> field) {
        return items.stream().map(Positioned::activity).map(field).toList();
    }
}
