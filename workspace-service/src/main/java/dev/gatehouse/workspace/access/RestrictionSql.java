package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.InForce;

/**
 * SQL conditions on the table {@code restriction}, shared by the queries that take sanctions into account. Each string
 * argument is an SQL expression, not a value.
 */
public final class RestrictionSql {
    private RestrictionSql() {}

    /** A condition that holds while the restriction {@code r} is in force. */
    public static String inForce(String now) {
        return InForce.at("r.until", now);
    }

    /** A condition that matches {@code r} to the user's restriction of that scope and kind, if it is in force. */
    public static String of(String user, ScopeType type, String scopeId, SanctionKind kind, String now) {
        return "r.user_id = %s AND r.scope_id = %s AND r.scope = '%s' AND r.kind = '%s' AND %s"
                .formatted(user, scopeId, type, kind, inForce(now));
    }

    /** A condition that holds while the user is banned in that scope. Its last parameter is the current time. */
    public static String isBanned(String user, ScopeType type, String scopeId) {
        return "EXISTS (SELECT FROM restriction r WHERE " + of(user, type, scopeId, SanctionKind.BAN, "?") + ")";
    }

    public static String isPlatformBanned(String user) {
        return isBanned(user, ScopeType.PLATFORM, "''");
    }
}
