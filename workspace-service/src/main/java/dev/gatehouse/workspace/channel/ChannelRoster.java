package dev.gatehouse.workspace.channel;

import static dev.gatehouse.kit.db.Sql.column;
import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.kit.db.Lookup;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.outbox.NewEvent;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes channel memberships together with their events. Callers check rights and hold the workspace's lock. */
@Singleton
public class ChannelRoster {
    private static final String LEAVING = Lookup.join("m", "leaving", "channel_id", "user_id");

    // Also clears the channel's owner if they are removed. Rows are locked in the same order as in ActivityLog, so that
    // a removal and a read mark cannot deadlock.
    private static final String REMOVE = """
            WITH gone AS (
                DELETE FROM channel_member m USING (
                    SELECT i.channel_id, i.user_id, c.type, c.owner_id = i.user_id AS owner
                    FROM %%s, LATERAL (SELECT * FROM channel WHERE id = i.channel_id OFFSET 0) c ORDER BY 1, 2) leaving
                WHERE %s RETURNING m.id, m.workspace_id, leaving.*),
            orphaned AS (
                UPDATE channel SET owner_id = NULL, updated_at = ? WHERE id = ANY (ARRAY (SELECT channel_id FROM gone WHERE owner)))
            SELECT * FROM gone ORDER BY id
            """.formatted(LEAVING);
    private static final String REMOVE_EVERYWHERE = REMOVE.formatted("""
            unnest(?, ?) AS u (workspace_id, user_id), LATERAL (
                SELECT * FROM channel_member
                WHERE indexed_by(workspace_id) AND workspace_id = u.workspace_id AND user_id = u.user_id OFFSET 0) i
            """);
    private static final String REMOVE_FROM_ONE = REMOVE.formatted(
            "unnest(?) AS u (id), LATERAL (SELECT * FROM channel_member WHERE channel_id = ? AND user_id = u.id OFFSET 0) i");

    private static final String DROP_MEMBERS = """
            WITH gone AS (
                DELETE FROM channel_member m
                USING (SELECT channel_id, user_id FROM channel_member WHERE channel_id = ? ORDER BY user_id LIMIT ?) leaving
                WHERE %s RETURNING m.id, m.workspace_id, m.user_id)
            SELECT user_id,
                   (SELECT role = 'GUEST' FROM member m WHERE m.workspace_id = gone.workspace_id AND m.user_id = gone.user_id) AS guest
            FROM gone ORDER BY id
            """.formatted(LEAVING);

    private static final String DEFAULT_CHANNELS =
            """
            SELECT c.workspace_id, c.id AS channel_id, c.type, u.id AS user_id, u.actor_id, false AS owner
            FROM unnest(?, ?, ?) WITH ORDINALITY AS u (workspace_id, id, actor_id, position), LATERAL (
                SELECT * FROM channel
                WHERE indexed_by((workspace_id, is_default)) AND workspace_id = u.workspace_id AND is_default OFFSET 0) c
            WHERE NOT %s
            ORDER BY u.position, c.id
            """.formatted(RestrictionSql.isBanned("u.id", ScopeType.CHANNEL, "c.id"));

    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;

    ChannelRoster(Outbox outbox, Sql sql, Clock clock) {
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
    }

    /**
     * Adds new members to their workspaces' default channels, except those that they are banned from. Returns the events,
     * which the caller publishes with its own.
     */
    public List<NewEvent> joinDefaults(List<MemberJoined> joins) {
        List<ChannelMemberEvent> joined = sql.list(
                DEFAULT_CHANNELS,
                row -> event(row, row.user("actor_id"), ChannelMemberEvent.Cause.DEFAULT),
                column(joins, MemberJoined::workspaceId),
                column(joins, MemberJoined::userId),
                column(joins, MemberJoined::actorId),
                clock.instant());
        insertRows(joined);
        return toPublish(EventType.CHANNEL_MEMBER_JOINED, joined);
    }

    /** Removes departing members from all channels. Returns the events, which the caller publishes with its own. */
    public List<NewEvent> removeEverywhere(List<MemberRemoved> removals) {
        // A workspace id has a fixed length, so the two ids joined together name one membership.
        Map<String, UserId> actors = removals.stream()
                .collect(Collectors.toMap(
                        removal ->
                                removal.workspaceId().value() + removal.userId().value(),
                        MemberRemoved::actorId));
        return toPublish(
                EventType.CHANNEL_MEMBER_REMOVED,
                sql.list(
                        REMOVE_EVERYWHERE,
                        row -> event(
                                row,
                                requireNonNull(actors.get(row.text("workspace_id") + row.text("user_id"))),
                                ChannelMemberEvent.Cause.WORKSPACE),
                        column(removals, MemberRemoved::workspaceId),
                        column(removals, MemberRemoved::userId),
                        clock.instant()));
    }

    /** Removes the users from the actor's channel, and ignores those who are not in it. */
    public void remove(ChannelStanding actor, List<UserId> users, ChannelMemberEvent.Cause cause) {
        outbox.append(
                EventType.CHANNEL_MEMBER_REMOVED,
                actor.workspace(),
                sql.list(
                        REMOVE_FROM_ONE,
                        row -> event(row, actor.userId(), cause),
                        users,
                        actor.channel(),
                        clock.instant()));
    }

    /** Puts the user into the channel by their own act, unless they are in it already. */
    void join(ChannelStanding user) {
        insert(user.userId(), user, ChannelMemberEvent.Cause.JOINED, false);
    }

    /** Adds the user to the channel, unless they are in it already. An addition {@code byOutsider} is logged. */
    void add(UserId actor, ChannelStanding user, boolean byOutsider) {
        insert(actor, user, ChannelMemberEvent.Cause.ADDED, byOutsider);
    }

    /** Puts the user back after a granted appeal, whose own entry in the log covers this. */
    public void restore(UserId actor, ChannelStanding user) {
        insert(actor, user, ChannelMemberEvent.Cause.RESTORED, false);
    }

    private void insert(UserId actor, ChannelStanding user, ChannelMemberEvent.Cause cause, boolean byOutsider) {
        if (!user.inChannel()) {
            ChannelMemberEvent joined = new ChannelMemberEvent(
                    user.workspace(),
                    actor,
                    user.channel(),
                    user.type(),
                    user.userId(),
                    user.owner(),
                    cause,
                    byOutsider ? true : null);
            insertRows(List.of(joined));
            outbox.append(EventType.CHANNEL_MEMBER_JOINED, user.workspace(), joined);
        }
    }

    /** Reads the copy of moderation-service's blocks, which trails them by the time that an event takes. */
    boolean isBlockedBy(Standing user, UserId blocker) {
        return sql.any(
                "SELECT FROM block_copy WHERE workspace_id = ? AND blocker_id = ? AND blocked_id = ? AND blocked",
                user.workspace(),
                blocker,
                user.userId());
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
                        ChannelMemberEvent.Cause.REMOVED,
                        null));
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
                                ChannelMemberEvent.Cause.DELETED,
                                null))
                        .toList());
        return insiders.size();
    }

    void insertRows(List<ChannelMemberEvent> joins) {
        sql.update(
                """
    INSERT INTO channel_member (created_at, id, workspace_id, channel_id, user_id)
    SELECT ?, * FROM unnest(?, ?, ?, ?) ON CONFLICT DO NOTHING
    """,
                clock.instant(),
                column(joins, join -> Ulids.next()),
                column(joins, ChannelMemberEvent::workspaceId),
                column(joins, ChannelMemberEvent::channelId),
                column(joins, ChannelMemberEvent::userId));
    }

    private static List<NewEvent> toPublish(EventType type, List<ChannelMemberEvent> events) {
        return events.stream()
                .map(event -> new NewEvent(type, event.workspaceId(), event))
                .toList();
    }

    private static ChannelMemberEvent event(Row row, UserId actor, ChannelMemberEvent.Cause cause) {
        return new ChannelMemberEvent(
                new WorkspaceId(row.text("workspace_id")),
                actor,
                new ChannelId(row.text("channel_id")),
                row.constant("type", ChannelType.class),
                row.user("user_id"),
                row.flag("owner"),
                cause,
                null);
    }
}
