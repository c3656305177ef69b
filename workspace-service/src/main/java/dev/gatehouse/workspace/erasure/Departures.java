package dev.gatehouse.workspace.erasure;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.MemberSql;
import dev.gatehouse.workspace.lifecycle.Workspaces;
import dev.gatehouse.workspace.member.Roster;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ends an erased user's memberships a batch at a time, in the caller's transaction, and deletes the workspaces that have nobody
 * else. Until the last batch, the marks {@code profile.leaving} and {@code workspace.abandoned} keep what is left from counting.
 */
@Singleton
class Departures {
    static final int BATCH = 100;

    /* A deleted workspace's rows are left to its purge. */
    private static final String OF_USER =
            "SELECT workspace_id FROM member m WHERE user_id = ? AND EXISTS (SELECT FROM workspace WHERE id = m.workspace_id OFFSET 0)";
    private static final String OWNED =
            "SELECT workspace_id FROM member WHERE indexed_by((user_id, role)) AND user_id = ? AND role = 'OWNER' AND ban_id IS NULL";
    private static final String TIES = """
            SELECT m.workspace_id, m.role, CASE
                WHEN m.ban_id IS NOT NULL THEN 'BANNED'
                WHEN m.role <> 'OWNER' OR EXISTS (%s AND o.user_id <> m.user_id OFFSET 0) THEN 'FREE'
                WHEN EXISTS (SELECT FROM member o WHERE indexed_by(o.workspace_id) AND o.workspace_id = m.workspace_id
                                 AND o.user_id <> m.user_id AND %s OFFSET 0) THEN 'NEEDED'
                ELSE 'ALONE' END AS tie
            FROM unnest(?) AS w (id), LATERAL (SELECT * FROM member m WHERE workspace_id = w.id AND user_id = ? AND\s""".formatted(MemberSql.owners("m.workspace_id"), MemberSql.isPresent("o"));

    private final Roster roster;
    private final Workspaces workspaces;
    private final Sql sql;
    private final Clock clock;

    Departures(Roster roster, Workspaces workspaces, Sql sql, Clock clock) {
        this.roster = roster;
        this.workspaces = workspaces;
        this.sql = sql;
        this.clock = clock;
    }

    /** What a membership means to its workspace. */
    enum Tie {
        /** A ban has ended it, and its row only waits for that to be lifted. */
        BANNED,
        FREE,
        /** The user is the last owner, and others remain. */
        NEEDED,
        /** The user is the only member. */
        ALONE
    }

    record Membership(WorkspaceId workspace, Role role, Tie tie) {}

    /** Returns the workspaces of the user's next rows {@code m} that meet the condition, in the order of their ids. */
    List<WorkspaceId> next(UserId user, Conditions which, String after, int rows) {
        return sql.list(
                OF_USER + " AND workspace_id > ? AND " + which.sql() + " ORDER BY workspace_id LIMIT " + rows,
                Departures::workspace,
                Stream.concat(Stream.of(user, after), Stream.of(which.parameters()))
                        .toArray());
    }

    List<WorkspaceId> owned(UserId user) {
        return sql.list(OWNED, Departures::workspace, user);
    }

    /** Locks the workspaces in the order of their ids, and returns those of the user's rows in them that then meet the condition. */
    List<Membership> lock(UserId user, List<WorkspaceId> among, Conditions which) {
        List<WorkspaceId> locked = sql.list(
                "SELECT id AS workspace_id FROM workspace WHERE id = ANY (?) ORDER BY id FOR NO KEY UPDATE",
                Departures::workspace,
                among);
        return sql.list(
                TIES + which.sql() + " OFFSET 0) m",
                row -> new Membership(workspace(row), row.constant("role", Role.class), row.constant("tie", Tie.class)),
                Stream.concat(Stream.of(clock.instant(), locked, user), Stream.of(which.parameters()))
                        .toArray());
    }

    /** Ends memberships whose workspaces are locked. */
    void end(UserId actor, UserId user, List<Membership> memberships) {
        roster.forgetBanned(user, workspacesOf(memberships, Tie.BANNED));
        roster.leaveAll(memberships.stream()
                .filter(member -> member.tie() != Tie.BANNED)
                .map(member -> Roster.leaving(member.workspace(), user, member.role()))
                .toList());
        workspacesOf(memberships, Tie.ALONE).forEach(workspace -> workspaces.deleteEmpty(actor, workspace));
    }

    /** Ends all access through the user's remaining rows at once. {@code locked} has every workspace that they own. */
    void suspendTheRest(UserId user, List<Membership> locked) {
        sql.update("UPDATE workspace SET abandoned = true WHERE id = ANY (?)", workspacesOf(locked, Tie.ALONE));
        sql.update("UPDATE profile SET leaving = EXISTS (" + OF_USER + ") WHERE user_id = ?", user, user);
    }

    /** Lets the user become a member again, if they have no row left. */
    void release(UserId user) {
        sql.update(
                "UPDATE profile SET leaving = false WHERE user_id = ? AND leaving AND NOT EXISTS (" + OF_USER + ")",
                user,
                user);
    }

    boolean isLeaving(UserId user) {
        return sql.any("SELECT WHERE " + MemberSql.isLeaving("?"), user);
    }

    static List<WorkspaceId> workspacesOf(List<Membership> memberships, Tie tie) {
        return memberships.stream()
                .filter(member -> member.tie() == tie)
                .map(Membership::workspace)
                .toList();
    }

    private static WorkspaceId workspace(Row row) {
        return new WorkspaceId(row.text("workspace_id"));
    }
}
