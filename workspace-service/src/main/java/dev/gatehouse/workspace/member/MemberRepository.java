package dev.gatehouse.workspace.member;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.event.MemberRemoved;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Lookup;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.MemberSql;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.access.Standing;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Holds the statements that write the table {@code member}. Only {@link Roster} uses them, and {@link MemberData} after
 * a restore.
 */
@ApplicationScoped
class MemberRepository implements PanacheRepositoryBase<Member, String> {
    /**
     * A condition that joins the member {@code m} to their workspace ban {@code r}. Its parameter is the current time.
     */
    static final String BAN_OF_MEMBER =
            RestrictionSql.of("m.user_id", ScopeType.WORKSPACE, "m.workspace_id", SanctionKind.BAN, "?");

    private final Sql sql;
    private final Clock clock;

    MemberRepository(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    Member of(Standing member) {
        return find("workspaceId = ?1 and userId = ?2", member.workspace(), member.userId())
                .singleResult();
    }

    /**
     * Whether the workspace has an owner other than these users. An owner who is banned from the platform does not
     * count.
     */
    boolean hasOwnerBesides(WorkspaceId workspace, List<UserId> users) {
        return sql.any(MemberSql.owners("?") + " AND o.user_id <> ALL (?) LIMIT 1", workspace, clock.instant(), users);
    }

    /** Waits for an erasure of the user that is beginning, and holds off one that has not. */
    boolean isLeavingOnceUnlocked(UserId user) {
        return sql.first("SELECT leaving FROM profile WHERE user_id = ? FOR SHARE", row -> row.flag("leaving"), user)
                .orElse(false);
    }

    void markBanned(List<Roster.Ban> bans) {
        // The JSON object maps each member to their ban, because searching an array for each row takes quadratic time.
        // A workspace id has a fixed length, so the joined ids are unique.
        sql.update(
                "UPDATE member SET ban_id = (SELECT jsonb_object(?::text[], ?::text[])) ->> (workspace_id || user_id), updated_at = ? WHERE "
                        + Lookup.rows("member", "id", "ban_id IS NULL", "workspace_id", "user_id"),
                column(
                        bans,
                        ban -> ban.target().workspace().value()
                                + ban.target().userId().value()),
                column(bans, Roster.Ban::id),
                clock.instant(),
                column(bans, ban -> ban.target().workspace()),
                column(bans, ban -> ban.target().userId()));
    }

    /**
     * Deletes the rows that these users' earlier bans left, which remain until the expired ban is pruned. Returns false if an
     * erasure has yet to end the old memberships of any of them.
     */
    boolean makeRoomFor(List<MemberJoined> joins) {
        List<?> users = column(joins, MemberJoined::userId);
        return !sql.any(
                "WITH dropped AS (DELETE FROM member WHERE "
                        + Lookup.rows("member", "id", "ban_id IS NOT NULL", "workspace_id", "user_id")
                        + ") SELECT FROM profile WHERE user_id = ANY (?) AND leaving",
                column(joins, MemberJoined::workspaceId),
                users,
                users);
    }

    void deleteBannedBy(List<Restriction> bans) {
        sql.update(
                "DELETE FROM member WHERE " + Lookup.rows("member", "id", "true", "workspace_id", "user_id", "ban_id"),
                column(bans, ban -> ban.scope().workspaceId()),
                column(bans, Restriction::userId),
                column(bans, Restriction::id));
    }

    /** Returns the roles of those whose memberships these bans ended. */
    Map<UserId, Role> rolesEndedBy(List<Restriction> bans) {
        return sql
                .list(
                        "SELECT user_id, role FROM member WHERE "
                                + Lookup.rows("member", "id", "true", "workspace_id", "user_id", "ban_id"),
                        row -> Map.entry(row.user("user_id"), row.constant("role", Role.class)),
                        column(bans, ban -> ban.scope().workspaceId()),
                        column(bans, Restriction::userId),
                        column(bans, Restriction::id))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Gives restored members back their place in the list, their invite and their nickname. */
    void resumeFormerMemberships(List<MemberJoined> joins) {
        List<String> named = sql.list(
                """
                WITH resumed AS (
                    UPDATE member m SET (id, created_at, invite_id, display_name_override) = (
                        SELECT coalesce(f.id, m.id), coalesce(f.created_at, m.created_at), f.invite_id, f.display_name_override
                        FROM (SELECT) one LEFT JOIN former_member f ON f.workspace_id = m.workspace_id AND f.user_id = m.user_id)
                    WHERE %s RETURNING id, display_name_override)
                SELECT id FROM resumed WHERE display_name_override IS NOT NULL
                """.formatted(Lookup.rows("member", "id", "true", "workspace_id", "user_id")),
                row -> row.text("id"),
                column(joins, MemberJoined::workspaceId),
                column(joins, MemberJoined::userId));
        if (!named.isEmpty()) {
            list("id in ?1", named).forEach(Member::deriveSearchKeys);
        }
    }

    void deleteUsers(List<MemberRemoved> users) {
        sql.update(
                "DELETE FROM member WHERE " + Lookup.rows("member", "id", "true", "workspace_id", "user_id"),
                column(users, MemberRemoved::workspaceId),
                column(users, MemberRemoved::userId));
    }

    void deleteUser(WorkspaceId workspace, UserId user) {
        sql.update("DELETE FROM member WHERE workspace_id = ? AND user_id = ?", workspace, user);
    }

    void deleteBanned(UserId user, List<WorkspaceId> workspaces) {
        sql.update(
                "DELETE FROM member WHERE "
                        + Lookup.rows("member", "id", "ban_id IS NOT NULL", "workspace_id", "user_id"),
                workspaces,
                Collections.nCopies(workspaces.size(), user));
    }

    void setRole(WorkspaceId workspace, UserId user, Role role, Instant time) {
        sql.update(
                "UPDATE member SET role = ?, updated_at = ? WHERE workspace_id = ? AND user_id = ?",
                role,
                time,
                workspace,
                user);
    }

    /** Replaces the placeholder ban id with the id of each user's real ban, and deletes the rows that have no ban. */
    void replaceBanId(SanctionId placeholder) {
        sql.update(
                "UPDATE member m SET ban_id = r.sanction_id FROM restriction r WHERE m.ban_id = ? AND " + BAN_OF_MEMBER,
                placeholder,
                clock.instant());
        sql.update("DELETE FROM member WHERE ban_id = ?", placeholder);
    }

    void insertAll(List<MemberJoined> joins, Instant now) {
        sql.update(
                """
    INSERT INTO member (created_at, updated_at, id, workspace_id, user_id, role, invite_id)
    SELECT ?, ?, * FROM unnest(?, ?, ?, ?, ?)
    """,
                now,
                now,
                column(joins, join -> Ulids.next()),
                column(joins, MemberJoined::workspaceId),
                column(joins, MemberJoined::userId),
                column(joins, MemberJoined::role),
                column(joins, MemberJoined::inviteId));
    }
}
