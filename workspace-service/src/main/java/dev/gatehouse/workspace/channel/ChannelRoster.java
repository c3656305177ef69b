package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RestrictionSql;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes channel memberships together with their events. Callers check rights and hold the workspace's lock. */
@Singleton
public class ChannelRoster {
    // Also clears the channel's owner if they are removed. Rows are locked in the same order as in ActivityLog, so that
    // a removal and a read mark cannot deadlock.
    private static final String REMOVE_WHERE = """
            WITH locked AS (SELECT channel_id, user_id FROM channel_member m
                            WHERE m.workspace_id = ? AND m.user_id = ANY (?) %s ORDER BY 1, 2 FOR UPDATE),
                 gone AS (DELETE FROM channel_member m USING channel c, locked l
                          WHERE (m.channel_id, m.user_id) = (l.channel_id, l.user_id) AND c.id = m.channel_id
                          RETURNING m.id, m.channel_id, m.user_id, c.type, c.owner_id = m.user_id AS owner),
                 orphaned AS (UPDATE channel SET owner_id = NULL, updated_at = ?
                              WHERE id IN (SELECT channel_id FROM gone WHERE owner))
            SELECT * FROM gone ORDER BY id
            """;
    private static final String REMOVE_EVERYWHERE = REMOVE_WHERE.formatted("");
    private static final String REMOVE_FROM_ONE = REMOVE_WHERE.formatted("AND m.channel_id = ?");

    private static final String DROP_MEMBERS = """
            WITH locked AS (SELECT channel_id, user_id FROM channel_member WHERE channel_id = ? ORDER BY user_id LIMIT ? FOR UPDATE),
                 gone AS (DELETE FROM channel_member m USING locked l WHERE (m.channel_id, m.user_id) = (l.channel_id, l.user_id)
                          RETURNING m.id, m.workspace_id, m.user_id)
            SELECT user_id,
                   (SELECT role = 'GUEST' FROM member m WHERE m.workspace_id = gone.workspace_id AND m.user_id = gone.user_id) AS guest
            FROM gone ORDER BY id
            """;

    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;

    ChannelRoster(Outbox outbox, Sql sql, Clock clock) {
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
    }

    /** Adds new members to the workspace's default channels, except those that they are banned from. */
    public void joinDefaults(WorkspaceId workspace, List<MemberJoined> joins) {
        String defaults = """
                SELECT c.id AS channel_id, c.type, u.id AS user_id, u.actor_id, false AS owner
                FROM channel c CROSS JOIN unnest(?, ?) WITH ORDINALITY AS u (id, actor_id, position)
                WHERE c.workspace_id = ? AND c.is_default AND NOT %s
                ORDER BY u.position, c.id
                """.formatted(RestrictionSql.isBanned("u.id", ScopeType.CHANNEL, "c.id"));
        insert(
                workspace,
                sql.list(
                        defaults,
                        row -> event(row.user("actor_id"), workspace, ChannelMemberEvent.Cause.DEFAULT)
                                .apply(row),
                        joins.stream().map(MemberJoined::userId).toList(),
                        joins.stream().map(MemberJoined::actorId).toList(),
                        workspace,
                        clock.instant()));
    }

    public void removeEverywhere(UserId actor, WorkspaceId workspace, List<UserId> users) {
        Function<Row, ChannelMemberEvent> event = event(actor, workspace, ChannelMemberEvent.Cause.WORKSPACE);
        outbox.append(
                EventType.CHANNEL_MEMBER_REMOVED,
                workspace,
                sql.list(REMOVE_EVERYWHERE, event, workspace, users, clock.instant()));
    }

    /** Removes the users from the actor's channel, and ignores those who are not in it. */
    public void remove(ChannelStanding actor, List<UserId> users, ChannelMemberEvent.Cause cause) {
        WorkspaceId workspace = actor.workspace();
        outbox.append(
                EventType.CHANNEL_MEMBER_REMOVED,
                workspace,
                sql.list(
                        REMOVE_FROM_ONE,
                        event(actor.userId(), workspace, cause),
                        workspace,
                        users,
                        actor.channel(),
                        clock.instant()));
    }

    /** Adds the user to the channel, unless they are in it already. */
    void add(UserId actor, ChannelStanding user, ChannelMemberEvent.Cause cause) {
        if (!user.inChannel()) {
            insert(
                    user.workspace(),
                    List.of(new ChannelMemberEvent(
                            user.workspace(), actor, user.channel(), user.type(), user.userId(), user.owner(), cause)));
        }
    }

    void publishKick(UserId actor, ChannelStanding target) {
        outbox.append(
                EventType.CHANNEL_KICKED,
                target.workspace(),
                new ChannelMemberEvent(
                        target.workspace(),
                        actor,
                        target.channel(),
                        target.type(),
                        target.userId(),
                        false,
                        ChannelMemberEvent.Cause.REMOVED));
    }

    /**
     * Drops up to {@code limit} members of a deleted channel, and returns how many it dropped. Most members learn of
     * this from {@code channel.deleted}. Guests and the members of a private channel each get their own event: only
     * their membership let them see the channel, so they would not be shown its deletion.
     */
    int dropMembers(ChannelEvent deleted, int limit) {
        List<Optional<UserId>> insiders = sql.list(
                DROP_MEMBERS,
                row -> deleted.type() == ChannelType.PRIVATE || row.flag("guest")
                        ? Optional.of(row.user("user_id"))
                        : Optional.empty(),
                deleted.channelId(),
                limit);
        outbox.append(
                EventType.CHANNEL_MEMBER_REMOVED,
                deleted.workspaceId(),
                insiders.stream()
                        .flatMap(Optional::stream)
                        .map(user -> new ChannelMemberEvent(
                                deleted.workspaceId(),
                                deleted.actorId(),
                                deleted.channelId(),
                                deleted.type(),
                                user,
                                user.equals(deleted.ownerId()),
                                ChannelMemberEvent.Cause.DELETED))
                        .toList());
        return insiders.size();
    }

    private void insert(WorkspaceId workspace, List<ChannelMemberEvent> joins) {
        insertRows(workspace, joins);
        outbox.append(EventType.CHANNEL_MEMBER_JOINED, workspace, joins);
    }

    void insertRows(WorkspaceId workspace, List<ChannelMemberEvent> joins) {
        sql.update(
                """
                INSERT INTO channel_member (workspace_id, created_at, channel_id, user_id, id)
                SELECT ?, ?, * FROM unnest(?, ?, ?) ON CONFLICT DO NOTHING
                """,
                workspace,
                clock.instant(),
                joins.stream().map(ChannelMemberEvent::channelId).toList(),
                joins.stream().map(ChannelMemberEvent::userId).toList(),
                Stream.generate(Ulids::next).limit(joins.size()).toList());
    }

    private static Function<Row, ChannelMemberEvent> event(
            UserId actor, WorkspaceId workspace, ChannelMemberEvent.Cause cause) {
        return row -> new ChannelMemberEvent(
                workspace,
                actor,
                new ChannelId(row.text("channel_id")),
                row.constant("type", ChannelType.class),
                row.user("user_id"),
                row.flag("owner"),
                cause);
    }
}
