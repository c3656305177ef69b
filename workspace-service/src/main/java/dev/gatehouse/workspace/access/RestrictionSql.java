package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.InForce;
import dev.gatehouse.kit.db.Row;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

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
        return "EXISTS (SELECT FROM restriction r WHERE " + of(user, type, scopeId, SanctionKind.BAN, "?")
                + " OFFSET 0)";
    }

    public static String isPlatformBanned(String user) {
        return isBanned(user, ScopeType.PLATFORM, "''");
    }

    /** A subquery for the id and the end of the matching restriction. They share one column, so that one lookup gives both. */
    static String notice(String condition) {
        return "(SELECT concat_ws(' ', r.sanction_id, (extract(epoch FROM r.until) * 1000000)::bigint) FROM restriction r WHERE "
                + condition + ")";
    }

    /** Reads the column that {@link #notice(String)} gives. */
    static @Nullable SanctionNotice notice(Row row, String column) {
        String text = row.textOrNull(column);
        if (text == null) {
            return null;
        }
        String[] parts = text.split(" ", -1);
        return new SanctionNotice(
                parts[0], parts.length == 1 ? null : Instant.EPOCH.plus(Long.parseLong(parts[1]), ChronoUnit.MICROS));
    }
}
