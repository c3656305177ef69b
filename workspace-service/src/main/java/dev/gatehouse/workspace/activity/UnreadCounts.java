package dev.gatehouse.workspace.activity;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Batcher;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.lifecycle.Sidebar;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Counts a user's unread messages and mentions on request, leaving out blocked and hidden authors. Most channels have
 * few unread messages and are counted at once. The others go to {@link BacklogCounts}.
 */
@Singleton
class UnreadCounts {
    /* A channel has a backlog from this many unread messages on. An unread row of message_summary shows that in a single lookup. */
    private static final int BACKLOG = 20;

    private static final String COUNT = """
            CASE WHEN backlog.found THEN 0 ELSE (SELECT count(*) FROM (
                SELECT FROM message m
                WHERE m.channel_id = c.channel_id AND m.position > c.read_position AND NOT m.deleted
                  AND m.author_id <> c.user_id AND %%s
                  AND NOT EXISTS (SELECT FROM block_copy b WHERE b.workspace_id = c.workspace_id
                                  AND b.blocker_id = c.user_id AND b.blocked_id = m.author_id AND b.blocked OFFSET 0)
                  AND NOT EXISTS (SELECT FROM restriction r WHERE r.user_id = m.author_id AND r.scope_id = c.workspace_id
                                  AND r.hide_messages AND %s OFFSET 0)
                LIMIT %d) capped) END
            """.formatted(RestrictionSql.inForce("given.now"), Limits.UNREAD_PER_CHANNEL);

    // Mentions are counted separately, so that the cap on messages cannot hide one.
    private static final String COUNTS = """
            SELECT c.workspace_id, c.channel_id, backlog.found AS backlog, %s AS unread, %s AS mentions
            FROM (VALUES (?::timestamptz)) AS given (now) CROSS JOIN unnest(?) AS w (id)
            CROSS JOIN LATERAL (SELECT * FROM channel_member WHERE indexed_by(workspace_id) AND workspace_id = w.id AND user_id = ? OFFSET 0) c
            LEFT JOIN LATERAL (
                SELECT true AS found FROM message_summary s
                WHERE s.channel_id = c.channel_id AND s.first_position > c.read_position
                UNION ALL
                (SELECT true FROM message m
                 WHERE indexed_by(m.channel_id) AND m.channel_id = c.channel_id AND m.position > c.read_position AND NOT m.deleted
                 OFFSET %d LIMIT 1)
                LIMIT 1) backlog ON true
            WHERE NOT EXISTS (SELECT FROM channel_deletion d WHERE d.channel_id = c.channel_id OFFSET 0)
            """.formatted(
                    COUNT.formatted("indexed_by(m.channel_id)"),
                    COUNT.formatted(
                            "indexed_by((m.channel_id, m.mentions)) AND (m.mention_everyone OR m.mentions IS NOT NULL) AND (m.mention_everyone OR c.user_id = ANY (m.mentions))"),
                    BACKLOG - 1);

    private final Sidebar sidebar;
    private final BacklogCounts backlogs;
    private final Sql sql;
    private final Clock clock;
    /* One user's concurrent requests share a count, so that each user has at most one place in the queue for backlogs. */
    private final Batcher<UserId, Set<WorkspaceId>, Map<WorkspaceId, List<ChannelUnread>>> perUser =
            new Batcher<>((user, requests) -> Collections.nCopies(
                    requests.size(),
                    count(user, requests.stream().flatMap(Set::stream).collect(Collectors.toSet()))));

    UnreadCounts(Sidebar sidebar, BacklogCounts backlogs, Sql sql, Clock clock) {
        this.sidebar = sidebar;
        this.backlogs = backlogs;
        this.sql = sql;
        this.clock = clock;
    }

    record Summary(WorkspaceId workspaceId, long unreadCount, long notificationCount) {}

    record InChannel(ChannelId channelId, @Nullable String externalId, long unreadCount, long notificationCount) {}

    /** The counts are zero if the channel has a backlog. */
    private record Glance(WorkspaceId workspace, ChannelUnread counts, boolean backlog) {}

    /** Returns a summary for each of the user's workspaces, in sidebar order. */
    List<Summary> byWorkspace(UserId user) {
        Set<WorkspaceId> workspaces = sidebar.roles(user).keySet();
        Map<WorkspaceId, List<ChannelUnread>> counts = perUser.call(user, workspaces);
        return workspaces.stream()
                .map(workspace -> summarize(workspace, counts.getOrDefault(workspace, List.of())))
                .toList();
    }

    /** Returns the counts of each channel that the user is in, oldest channel first. */
    List<InChannel> byChannel(UserId user, WorkspaceId workspace) {
        Map<ChannelId, ChannelUnread> counts =
                perUser.call(user, Set.of(workspace)).getOrDefault(workspace, List.of()).stream()
                        .collect(Collectors.toMap(ChannelUnread::channel, Function.identity()));
        return sql.list(
                "SELECT id, external_id FROM channel WHERE id = ANY (?) ORDER BY id",
                row -> {
                    ChannelUnread unread = requireNonNull(counts.get(new ChannelId(row.text("id"))));
                    return new InChannel(
                            unread.channel(), row.textOrNull("external_id"), unread.messages(), unread.mentions());
                },
                counts.keySet());
    }

    private Map<WorkspaceId, List<ChannelUnread>> count(UserId user, Set<WorkspaceId> workspaces) {
        List<Glance> glances = sql.list(
                COUNTS,
                row -> new Glance(
                        new WorkspaceId(row.text("workspace_id")), ChannelUnread.of(row), row.flag("backlog")),
                clock.instant(),
                workspaces,
                user);
        Map<WorkspaceId, List<ChannelUnread>> counts = new HashMap<>(backlogs.count(
                user,
                glances.stream()
                        .filter(Glance::backlog)
                        .map(glance -> new BacklogCounts.Backlog(
                                glance.workspace(), glance.counts().channel()))
                        .toList()));
        glances.stream()
                .filter(glance -> !glance.backlog())
                .forEach(glance -> counts.computeIfAbsent(glance.workspace(), first -> new ArrayList<>())
                        .add(glance.counts()));
        return counts;
    }

    private static Summary summarize(WorkspaceId workspace, List<ChannelUnread> channels) {
        return new Summary(
                workspace,
                channels.stream().mapToLong(ChannelUnread::messages).sum(),
                channels.stream().mapToLong(ChannelUnread::mentions).sum());
    }
}
