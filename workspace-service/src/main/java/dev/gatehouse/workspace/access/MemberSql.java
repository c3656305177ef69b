package dev.gatehouse.workspace.access;

/** SQL conditions on the table {@code member}. Each string argument is an SQL expression, not a value. */
public final class MemberSql {
    private MemberSql() {}

    /** Holds while an erasure has yet to end some of the user's memberships. */
    public static String isLeaving(String user) {
        return "(SELECT leaving FROM profile WHERE user_id = " + user + ") IS TRUE";
    }

    /** Holds if the row with that alias is a membership that neither a ban nor an erasure has ended. */
    public static String isPresent(String member) {
        return member + ".ban_id IS NULL AND NOT " + isLeaving(member + ".user_id");
    }

    /**
     * Selects the workspace's owners as {@code o}, without those who are banned from the platform. Its last parameter is the
     * current time.
     */
    public static String owners(String workspace) {
        return "SELECT FROM member o WHERE indexed_by((o.workspace_id, o.role)) AND o.workspace_id = %s AND o.role = 'OWNER' AND %s AND NOT %s"
                .formatted(workspace, isPresent("o"), RestrictionSql.isPlatformBanned("o.user_id"));
    }
}
