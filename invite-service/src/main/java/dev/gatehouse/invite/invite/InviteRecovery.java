package dev.gatehouse.invite.invite;

import dev.gatehouse.common.client.HorizonReport;
import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.event.InviteEvent;
import dev.gatehouse.common.event.MemberJoined;
import dev.gatehouse.common.event.Topic;
import dev.gatehouse.common.event.WorkspaceEvent;
import dev.gatehouse.common.id.InviteId;
import dev.gatehouse.common.id.Secrets;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.purge.WorkspacePurge;
import dev.gatehouse.common.recovery.Differences;
import dev.gatehouse.common.recovery.Recovery;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings back lost invites, revocations and uses. No event holds a code, so a lost invite gets a new one. */
@Singleton
class InviteRecovery implements Recovery {
    /* Revision 0 dates it before every demotion, so it gives nobody more than the lost invite would have. */
    private static final String CREATE = """
            INSERT INTO invite (id, workspace_id, code, invited_email, role, created_by, rights_revision, max_uses,
                                use_count, expires_at, created_at)
            VALUES (?, ?, ?, ?, ?, ?, 0, ?::bigint, 0, ?::timestamptz, ?)
            """;
    /* A use that is still pending will be counted by the sweeper. */
    private static final String RAISE_USES = """
            UPDATE invite i SET use_count = least(i.max_uses, settled.uses)
            FROM (SELECT ? - count(*) AS uses FROM pending_command WHERE invite_id = ? AND user_id = ANY (?)) settled
            WHERE i.id = ? AND i.use_count < least(i.max_uses, settled.uses)
            """;

    private final WorkspacePurge purge;
    private final Differences differences;
    private final Sql sql;
    /* By event id, so that a repeat counts once. */
    private final Map<InviteId, Map<String, UserId>> admitted = new HashMap<>();
    private final HorizonReport horizon;

    InviteRecovery(WorkspacePurge purge, Differences differences, Sql sql, HorizonReport horizon) {
        this.horizon = horizon;
        this.purge = purge;
        this.differences = differences;
        this.sql = sql;
    }

    @Override
    public Set<Topic> ownTopics() {
        return Set.of(Topic.INVITES);
    }

    @Override
    public Set<Topic> followedTopics() {
        return Set.of(Topic.WORKSPACES);
    }

    @Override
    public void redo(ReceivedEvent lost) {
        InviteEvent invite = lost.data(InviteEvent.class);
        switch (lost.type()) {
            case INVITE_CREATED ->
                sql.update(
                        CREATE,
                        invite.inviteId(),
                        invite.workspaceId(),
                        Secrets.next(),
                        invite.invitedEmail(),
                        invite.role(),
                        invite.createdBy(),
                        invite.maxUses(),
                        invite.expiresAt(),
                        lost.time());
            case INVITE_REVOKED ->
                sql.update("UPDATE invite SET revoked_at = ? WHERE id = ?", lost.time(), invite.inviteId());
            default -> {
                sql.update("UPDATE invite SET use_count = ? WHERE id = ?", invite.useCount(), invite.inviteId());
                sql.update(
                        "DELETE FROM pending_command WHERE invite_id = ? AND user_id = ?",
                        invite.inviteId(),
                        invite.userId());
            }
        }
    }

    @Override
    public void follow(List<ReceivedEvent> events) {
        for (ReceivedEvent event : events) {
            if (event.type() == EventType.WORKSPACE_DELETED) {
                purge.schedule(event.data(WorkspaceEvent.class).workspaceId());
            } else if (event.type() == EventType.MEMBER_JOINED) {
                MemberJoined joined = event.data(MemberJoined.class);
                if (joined.inviteId() != null) {
                    admitted.computeIfAbsent(joined.inviteId(), invite -> new HashMap<>())
                            .put(event.id(), joined.userId());
                }
            }
        }
    }

    /** For accepts whose own event was lost with the outbox. */
    @Override
    public void finish() {
        horizon.dropCommandsBeyondIt();
        admitted.forEach((invite, users) -> {
            if (sql.update(RAISE_USES, users.size(), invite, users.values(), invite) > 0) {
                differences.note("Uses not counted", invite);
            }
        });
    }
}
