package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.event.MemberRoleChanged;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.recovery.Differences;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.profile.Profiles;
import dev.gatehouse.workspace.profile.ProvidedProfile;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Redoes the membership changes that a restored database has lost. */
@Singleton
public class MemberData implements FeatureData {
    /* A placeholder for the ban's id, which member.removed does not carry. matchBans replaces it. */
    private static final SanctionId UNKNOWN_BAN = new SanctionId("");

    private final MemberRepository members;
    private final MemberHistory history;
    private final Roster roster;
    private final Profiles profiles;
    private final Access access;
    private final Differences differences;
    private final Sql sql;
    private final Clock clock;
    private final FormerMembers formerMembers;
    private final UserMemberships ofUser;

    MemberData(
            MemberRepository members,
            MemberHistory history,
            Roster roster,
            Profiles profiles,
            Access access,
            Differences differences,
            Sql sql,
            Clock clock,
            FormerMembers formerMembers,
            UserMemberships ofUser) {
        this.ofUser = ofUser;
        this.members = members;
        this.history = history;
        this.roster = roster;
        this.profiles = profiles;
        this.access = access;
        this.differences = differences;
        this.sql = sql;
        this.clock = clock;
        this.formerMembers = formerMembers;
    }

    private record BannedMember(WorkspaceId workspaceId, UserId userId, SanctionId banId) {}

    @Override
    public void declare(DataDeclaration data) {
        // RemainingMemberships erases these rows, because ending a membership takes more than deleting it.
        data.table("member", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .exportedAs("memberships", ofUser::present)
                .keptByErasure();
        data.table("member_history", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .notExported()
                .keptByErasure();
        data.table("former_member", Purge.IN_BACKGROUND, Restore.FROM_EVENTS)
                .exportedAs("former_memberships", ofUser::former)
                .erasedBy(ofUser::eraseFormer);
        // Events carry neither nicknames nor reasons, so those since the backup are lost.
        data.table("audit_detail", Purge.IN_BACKGROUND, Restore.BACKUP_ONLY)
                .notExported()
                .erasedBy(ofUser::eraseAuditDetails);
        data.nothingToRedo(EventType.MEMBER_UPDATED);
        data.beforeRestore(() -> outdateInvites(null));
        data.redo(EventType.MEMBER_JOINED, MemberJoined.class, (joined, lost) -> redoJoin(joined, lost.time()));
        data.redo(
                EventType.MEMBER_ROLE_CHANGED,
                MemberRoleChanged.class,
                (change, lost) -> redoRoleChange(change, lost.time()));
        data.redo(EventType.MEMBER_REMOVED, MemberRemoved.class, (removal, lost) -> redoRemoval(removal, lost.time()));
    }

    /**
     * Makes all existing invites count as older than any later demotion or removal. An invite may hold a rights
     * revision that the restored database has lost, so the revision jumps to the current time in microseconds, which is
     * higher than any count. A null workspace means all workspaces.
     */
    public void outdateInvites(@Nullable WorkspaceId workspace) {
        String advance = "UPDATE workspace SET rights_revision = greatest(rights_revision, ?)";
        long micros = ChronoUnit.MICROS.between(Instant.EPOCH, clock.instant());
        if (workspace == null) {
            sql.update(advance, micros);
        } else {
            sql.update(advance + " WHERE id = ?", micros, workspace);
        }
    }

    private void redoJoin(MemberJoined joined, Instant time) {
        profiles.recordProvided(List.of(new ProvidedProfile(joined.userId(), null, null)));
        members.deleteUser(joined.workspaceId(), joined.userId());
        members.insertAll(List.of(joined), time);
    }

    private void redoRoleChange(MemberRoleChanged change, Instant time) {
        members.setRole(change.workspaceId(), change.userId(), change.role(), time);
        if (!change.role().isAtLeast(change.previousRole())) {
            history.recordDemoted(access.standingOf(change.userId(), change.workspaceId()), change.role());
        }
    }

    private void redoRemoval(MemberRemoved removal, Instant time) {
        formerMembers.record(List.of(removal), time);
        Standing member = access.standingOf(removal.userId(), removal.workspaceId());
        if (removal.cause() == MemberRemoved.Cause.LEFT) {
            history.recordLeft(List.of(removal));
        } else {
            history.recordExpelled(List.of(member));
        }
        if (removal.cause() == MemberRemoved.Cause.BANNED) {
            members.markBanned(List.of(new Roster.Ban(removal.actorId(), member, UNKNOWN_BAN)));
        } else {
            members.deleteUser(member.workspace(), member.userId());
        }
    }

    /**
     * Links each banned member's row to its ban, and removes any member who is banned but still in the workspace. Call
     * it after the restrictions have been restored.
     */
    public void matchBans() {
        Instant now = clock.instant();
        members.replaceBanId(UNKNOWN_BAN);
        for (BannedMember banned : sql.list(
                "SELECT r.* FROM member m JOIN workspace w ON w.id = m.workspace_id, restriction r WHERE m.ban_id IS NULL AND "
                        + MemberRepository.BAN_OF_MEMBER,
                row -> new BannedMember(
                        new WorkspaceId(row.text("workspace_id")),
                        row.user("user_id"),
                        new SanctionId(row.text("sanction_id"))),
                now)) {
            differences.note("Banned but still a member", banned);
            roster.ban(List.of(new Roster.Ban(
                    UserId.SYSTEM, access.standingOf(banned.userId(), banned.workspaceId()), banned.banId())));
        }
    }
}
