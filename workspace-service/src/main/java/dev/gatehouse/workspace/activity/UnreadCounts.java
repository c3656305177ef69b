package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.lifecycle.Sidebar;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Counts a user's unread messages and mentions on request, leaving out blocked and hidden authors. */
@Singleton
class UnreadCounts {
    private static final String UNREAD_WHERE = """
            (SELECT count(*) FROM (
                SELECT FROM message m
                WHERE m.channel_id = c.channel_id AND m.position > c.read_position AND NOT m.deleted
                  AND m.author_id <> c.user_id %s
                  AND NOT EXISTS (SELECT FROM block_copy b WHERE b.workspace_id = c.workspace_id
                                  AND b.blocker_id = c.user_id AND b.blocked_id = m.author_id AND b.blocked)
                  AND NOT EXISTS (SELECT FROM restriction r WHERE r.user_id = m.author_id AND r.scope_id = c.workspace_id
                                  AND r.hide_messages AND %s)
                LIMIT %d) capped)
            """;
    // Each count is capped per channel. Mentions are counted separately, so that the cap on messages cannot hide one.
    private static final String COUNTS = """
            SELECT c.workspace_id, sum(%s)::bigint AS unread, sum(%s)::bigint AS mentions
            FROM (VALUES (?::timestamptz)) AS given (now), channel_member c
            WHERE c.workspace_id = ANY (?) AND c.user_id = ?
              AND NOT EXISTS (SELECT FROM channel_deletion d WHERE d.channel_id = c.channel_id)
            GROUP BY c.workspace_id
            """.formatted(
                    UNREAD_WHERE.formatted("", RestrictionSql.inForce("given.now"), Limits.UNREAD_PER_CHANNEL),
                    UNREAD_WHERE.formatted(
                            "AND (m.mention_everyone OR m.mentions IS NOT NULL) AND (m.mention_everyone OR c.user_id = ANY (m.mentions))",
                            RestrictionSql.inForce("given.now"),
                            Limits.UNREAD_PER_CHANNEL));

    private final Sidebar sidebar;
    private final Sql sql;
    private final Clock clock;

    UnreadCounts(Sidebar sidebar, Sql sql, Clock clock) {
        this.sidebar = sidebar;
        this.sql = sql;
        this.clock = clock;
    }

    record Summary(WorkspaceId workspaceId, long unreadCount, long notificationCount) {}

    /** Returns a summary for each of the caller's workspaces, in sidebar order. */
    List<Summary> of(Actor caller) {
        Set<WorkspaceId> workspaces = sidebar.roles(caller).keySet();
        Map<WorkspaceId, Summary> counted = sql
                .list(
                        COUNTS,
                        row -> new Summary(
                                new WorkspaceId(row.text("workspace_id")),
                                row.number("unread"),
                                row.number("mentions")),
                        clock.instant(),
                        workspaces,
                        caller.id())
                .stream()
                .collect(Collectors.toMap(Summary::workspaceId, Function.identity()));
        return workspaces.stream()
                .map(id -> counted.getOrDefault(id, new Summary(id, 0, 0)))
                .toList();
    }
}
