package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads members oldest first, optionally only those whose name or e-mail address starts with a prefix. */
@Singleton
class MemberSearch {
    private static final int FIRST_BUDGET = 250;
    private static final int BUDGET_GROWTH = 8;
    /* The highest code point. Appended to a prefix, it gives the upper bound of a range scan. */
    private static final String HIGHEST = Character.toString(Character.MAX_CODE_POINT);
    private static final String MATCHES = """
            SELECT user_id FROM profile WHERE name_key >= ? AND name_key < ?
            UNION ALL SELECT user_id FROM profile WHERE email_key >= ? AND email_key < ?
            UNION ALL SELECT user_id FROM member WHERE workspace_id = ? AND override_key >= ? AND override_key < ?
            LIMIT ?
            """;
    /* OFFSET 0 forces an index lookup per user. Without it, the planner could scan all members in id order. */
    private static final String MEMBERS_AMONG_USERS = """
            SELECT m.* FROM unnest(?) AS u (id),
                LATERAL (SELECT * FROM member WHERE user_id = u.id AND workspace_id = ? OFFSET 0) m
            WHERE m.id > ? AND m.role = ANY (?) ORDER BY m.id
            """;
    /* Adds profiles and sanctions to member rows. A banned member is listed for as long as the ban lasts. */
    private static final String WITH_DETAILS = """
            SELECT m.id, m.user_id, m.role, m.display_name_override, m.invite_id, m.created_at, m.updated_at,
                   p.email, p.display_name, p.picture, r.is_banned, r.timed_out_until
            FROM (%%s) m
            CROSS JOIN LATERAL (SELECT * FROM profile WHERE user_id = m.user_id OFFSET 0) p
            CROSS JOIN LATERAL (
                SELECT bool_or(kind = 'BAN') AS is_banned, bool_or(sanction_id = m.ban_id) AS ended_by_ban,
                       max(until) FILTER (WHERE kind = 'TIMEOUT') AS timed_out_until
                FROM restriction r WHERE user_id = m.user_id AND (scope_id = m.workspace_id OR scope_id = '') AND %s) r
            WHERE (m.ban_id IS NULL OR r.ended_by_ban)
            """.formatted(RestrictionSql.inForce("?"));
    private static final String PREFIX_CONDITION =
            " AND (starts_with(p.name_key, ?) OR starts_with(p.email_key, ?) OR starts_with(m.override_key, ?))";

    private final Sql sql;
    private final Clock clock;

    MemberSearch(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** An empty prefix matches everyone. */
    record Filter(Standing viewer, @Nullable Role role, String prefix) {}

    /**
     * Returns up to {@code rows} members with ids after {@code above}. A rare prefix is found fastest through the name
     * indexes, and a common one by scanning the members. Which it is cannot be known beforehand, so both ways are tried
     * with a growing budget of rows.
     */
    List<MemberView> find(Filter filter, String above, int rows) {
        if (filter.prefix().isEmpty()) {
            return describe(filter, members(filter, above, Integer.MAX_VALUE), rows);
        }
        for (int budget = Math.max(FIRST_BUDGET, rows); ; budget *= BUDGET_GROWTH) {
            List<String> users = matches(filter, budget);
            if (users.size() < budget) {
                Set<Role> roles = filter.role() == null ? EnumSet.allOf(Role.class) : Set.of(filter.role());
                return describe(
                        filter,
                        new Keyset.Query(
                                MEMBERS_AMONG_USERS,
                                List.of(Set.copyOf(users), filter.viewer().workspace(), above, roles),
                                "id"),
                        rows);
            }
            Keyset.Query scan = members(filter, above, budget);
            List<MemberView> scanned = describe(filter, scan, rows);
            if (scanned.size() == rows
                    || scan.within("SELECT count(*) FROM (%s) m")
                                    .list(sql, row -> row.number("count"))
                                    .get(0)
                            < budget) {
                return scanned;
            }
        }
    }

    /** Returns up to {@code budget} ids of users who match the prefix. They may be of any workspace, and may repeat. */
    private List<String> matches(Filter filter, int budget) {
        String from = filter.prefix();
        String to = from + HIGHEST;
        return sql.list(
                MATCHES,
                row -> row.text("user_id"),
                from,
                to,
                from,
                to,
                filter.viewer().workspace(),
                from,
                to,
                budget);
    }

    private static Keyset.Query members(Filter filter, String above, int rows) {
        Keyset members = new Keyset("member").in("workspace_id", filter.viewer().workspace());
        return (filter.role() == null ? members : members.in("role", filter.role())).oldestFirst(above, rows);
    }

    private List<MemberView> describe(Filter filter, Keyset.Query members, int rows) {
        String order = " ORDER BY " + members.order() + " LIMIT " + rows;
        String prefix = filter.prefix();
        Keyset.Query query = prefix.isEmpty()
                ? members.within(WITH_DETAILS + order, clock.instant())
                : members.within(WITH_DETAILS + PREFIX_CONDITION + order, clock.instant(), prefix, prefix, prefix);
        return query.list(sql, row -> MemberView.from(row, filter.viewer()));
    }
}
