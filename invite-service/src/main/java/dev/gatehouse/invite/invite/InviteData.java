package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.InviteEvent;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.address.Addresses;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Scan;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.recovery.Differences;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Redoes the invites, adoptions, revocations and uses that a restored database has lost. Events do not contain codes, so a lost
 * invite gets a new code.
 */
@Singleton
class InviteData implements FeatureData {
    // Rights revision 0 predates every demotion, so the new invite gives nobody a higher role than the lost one would.
    private static final String CREATE = """
            INSERT INTO invite (id, workspace_id, code, invited_email, role, created_by, rights_revision, max_uses,
                                use_count, expires_at, created_at, label, address_hash)
            VALUES (?, ?, ?, ?, ?, ?, 0, ?::bigint, 0, ?::timestamptz, ?, ?, ?)
            """;
    /* Uses that are still pending are subtracted, because the sweeper will count them. */
    private static final String RAISE_USES = """
            UPDATE invite i SET use_count = least(i.max_uses, settled.uses)
            FROM (SELECT ? - count(*) AS uses FROM pending_command WHERE invite_id = ? AND user_id = ANY (?)) settled
            WHERE i.id = ? AND i.use_count < least(i.max_uses, settled.uses)
            """;

    private final Differences differences;
    private final Sql sql;
    private final Map<InviteId, Set<UserId>> admitted = new HashMap<>();
    private final Invites invites;
    private final InviteListing listing;

    InviteData(Differences differences, Sql sql, Invites invites, InviteListing listing) {
        this.invites = invites;
        this.listing = listing;
        this.differences = differences;
        this.sql = sql;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("invite", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .exportedAs("invites", listing::export)
                .erasedBy(this::erase);
        data.table("invite_use", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .notExported()
                .keptByErasure();
        // A foreign key deletes these rows with their invite.
        data.table("pending_command", Purge.BY_FEATURE, Restore.FROM_EVENTS)
                .notExported()
                .keptByErasure();
        data.redo(EventType.INVITE_CREATED, InviteEvent.class, this::redoCreation);
        data.redo(EventType.INVITE_ACCEPTED, InviteEvent.class, (invite, lost) -> redoAccept(invite));
        data.redo(
                EventType.INVITE_REVOKED,
                InviteEvent.class,
                (invite, lost) ->
                        sql.update("UPDATE invite SET revoked_at = ? WHERE id = ?", lost.time(), invite.inviteId()));
        data.redo(EventType.INVITE_ADOPTED, InviteEvent.class, (invite, lost) -> redoAdoption(invite));
        data.follow(Set.of(EventType.MEMBER_JOINED), events -> events.forEach(this::noteAdmission));
        data.afterRestore(this::countMissedUses);
    }

    private void erase(ErasurePass pass) {
        sql.updateInBatches(
                "invite",
                "label = NULL",
                "indexed_by(label) AND coalesce(first_created_by, created_by) = ? AND label IS NOT NULL AND id < ?",
                pass.user(),
                pass.belowId());
        pass.addressHash()
                .ifPresent(hash -> Scan.run(
                        sql,
                        "id",
                        last -> new Keyset("invite")
                                .in("address_hash", hash)
                                .oldestFirst(last, pass.belowId(), Sql.BATCH),
                        rows -> invites.eraseAddresses(
                                rows.stream().map(Scan.Found::id).toList())));
    }

    private void redoCreation(InviteEvent invite, ReceivedEvent lost) {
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
                lost.time(),
                invite.label(),
                Addresses.hashIfInvited(invite.invitedEmail()));
    }

    private void redoAdoption(InviteEvent invite) {
        sql.update(
                "UPDATE invite SET created_by = ?, first_created_by = ? WHERE id = ?",
                invite.createdBy(),
                invite.firstCreatedBy(),
                invite.inviteId());
    }

    private void redoAccept(InviteEvent invite) {
        sql.update("UPDATE invite SET use_count = ? WHERE id = ?", invite.useCount(), invite.inviteId());
        sql.update(
                "INSERT INTO invite_use VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                invite.workspaceId(),
                invite.inviteId(),
                invite.userId());
        sql.update(
                "DELETE FROM pending_command WHERE invite_id = ? AND user_id = ?", invite.inviteId(), invite.userId());
    }

    private void noteAdmission(ReceivedEvent event) {
        MemberJoined joined = event.data(MemberJoined.class);
        if (joined.inviteId() != null) {
            admitted.computeIfAbsent(joined.inviteId(), invite -> new HashSet<>())
                    .add(joined.userId());
        }
    }

    /**
     * Counts the accepts whose {@code invite.accepted} event was lost with the outbox. They show only in
     * workspace-service's {@code member.joined} events.
     */
    private void countMissedUses() {
        admitted.forEach((invite, users) -> {
            if (sql.update(RAISE_USES, users.size(), invite, users, invite) > 0) {
                differences.note("Uses not counted", invite);
            }
        });
    }
}
