package dev.gatehouse.workspace.review;

import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Says whether a workspace has anyone to review a case or an appeal. A back end may own it, and reviews nothing. */
@Singleton
class Staff {
    private static final String A_PERSON = """
            SELECT FROM unnest(?) AS wanted (role), LATERAL (
                SELECT FROM member m
                WHERE indexed_by((workspace_id, role)) AND workspace_id = ? AND role = wanted.role AND ban_id IS NULL AND user_id <> ?
                  AND (SELECT platform_service AND NOT platform_admin FROM profile WHERE user_id = m.user_id) IS NOT TRUE
                ORDER BY id LIMIT 1) person
            LIMIT 1
            """;

    private final Sql sql;

    Staff(Sql sql) {
        this.sql = sql;
    }

    /** Whether someone in the subject's workspace, other than the subject or a back end, has a role of that rank or above. */
    boolean canReview(Standing subject, Rank needed) {
        List<Role> roles = Stream.of(Role.OWNER, Role.ADMIN)
                .filter(role -> Rank.of(false, role).isAtLeast(needed))
                .toList();
        return !roles.isEmpty() && sql.any(A_PERSON, roles, subject.workspace(), subject.userId());
    }
}
