package dev.gatehouse.workspace.member;

import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.MemberJoined;
import dev.gatehouse.common.event.MemberRemoved;
import dev.gatehouse.common.event.MemberRoleChanged;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.recovery.Differences;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.profile.Introduction;
import dev.gatehouse.workspace.profile.Profiles;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Redoes the membership changes that a restored database has lost. */
@Singleton
public class MemberRecovery {
    /* A removal's event does not name its ban. */
    private static final SanctionId UNKNOWN_BAN = new SanctionId("");
    private static final String BAN_OF_MEMBER = """
            r.user_id = m.user_id AND r.scope_id = m.workspace_id AND r.scope = 'WORKSPACE' AND r.kind = 'BAN'
            AND (r.until IS NULL OR r.until > ?)
            """;

    private final MemberRepository members;
    private final MemberHistory history;
    private final Roster roster;
    private final Profiles profiles;
    private final Access access;
    private final Differences differences;
    private final Sql sql;
    private final Clock clock;

    MemberRecovery(
            MemberRepository members,
            MemberHistory history,
            Roster roster,
            Profiles profiles,
            Access access,
            Differences differences,
            Sql sql,
            Clock clock) {
        this.members = members;
        this.history = history;
        this.roster = roster;
        this.profiles = profiles;
        this.access = access;
        this.differences = differences;
        this.sql = sql;
        this.clock = clock;
    }

    private record StillIn(WorkspaceId workspaceId, UserId userId, SanctionId banId) {}

    /**
     * Invites may have noted revisions that the database has lost. No count reaches the time in microseconds, so from
     * there on every demotion is newer than they are. Null means every workspace.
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

    public void redo(MemberJoined joined) {
        profiles.introduce(List.of(new Introduction(joined.userId(), null, null)));
        delete(joined.workspaceId(), joined.userId());
        members.insertAll(joined.workspaceId(), List.of(joined));
    }

    public void redo(MemberRoleChanged change, Instant time) {
        sql.update(
                "UPDATE member SET role = ?, updated_at = ? WHERE workspace_id = ? AND user_id = ?",
                change.role(),
                time,
                change.workspaceId(),
                change.userId());
        if (!change.role().isAtLeast(change.previousRole())) {
            history.noteDemoted(access.standingOf(change.userId(), change.workspaceId()), change.role());
        }
    }

    public void redo(MemberRemoved removal) {
        Standing member = access.standingOf(removal.userId(), removal.workspaceId());
        if (removal.cause() == MemberRemoved.Cause.LEFT) {
            history.noteLeft(member);
        } else {
            history.noteExpelled(member.workspace(), List.of(member));
        }
        if (removal.cause() == MemberRemoved.Cause.BANNED) {
            members.markBanned(member.workspace(), List.of(new ImposeCommand.Target(member.userId(), UNKNOWN_BAN)));
        } else {
            delete(member.workspace(), member.userId());
        }
    }

    /** Once the restrictions are right: ties each banned row to its ban, and puts out whoever is banned and still in. */
    public void matchBans() {
        Instant now = clock.instant();
        sql.update(
                "UPDATE member m SET ban_id = r.sanction_id FROM restriction r WHERE m.ban_id = ? AND " + BAN_OF_MEMBER,
                UNKNOWN_BAN,
                now);
        sql.update("DELETE FROM member WHERE ban_id = ?", UNKNOWN_BAN);
        for (StillIn banned : sql.list(
                "SELECT r.* FROM member m JOIN workspace w ON w.id = m.workspace_id, restriction r WHERE m.ban_id IS NULL AND "
                        + BAN_OF_MEMBER,
                row -> new StillIn(
                        new WorkspaceId(row.text("workspace_id")),
                        row.user("user_id"),
                        new SanctionId(row.text("sanction_id"))),
                now)) {
            differences.note("Banned but still a member", banned);
            roster.ban(
                    access.standingOf(UserId.SYSTEM, banned.workspaceId()),
                    List.of(access.standingOf(banned.userId(), banned.workspaceId())),
                    List.of(new ImposeCommand.Target(banned.userId(), banned.banId())));
        }
    }

    private void delete(WorkspaceId workspace, UserId user) {
        sql.update("DELETE FROM member WHERE workspace_id = ? AND user_id = ?", workspace, user);
    }
}
