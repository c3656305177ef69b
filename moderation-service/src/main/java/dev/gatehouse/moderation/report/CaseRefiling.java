package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Moves a case to another queue when its subject's role changes. A read does that too, but nobody may be left who reads
 * the old queue.
 */
@Singleton
public class CaseRefiling {
    /** A case that has been in the platform's queue stays there too. */
    static final String TO_RANK = "escalated = escalated OR reviewer_rank = 'PLATFORM_ADMIN', reviewer_rank = ?";

    private final Sql sql;

    CaseRefiling(Sql sql) {
        this.sql = sql;
    }

    /** A locked case is skipped, because whoever holds it has just seen the rank. A null role means that the user has left. */
    public void refile(WorkspaceId workspace, UserId user, @Nullable Role role) {
        sql.update("""
                UPDATE report_case SET %s WHERE id = (
                    SELECT id FROM report_case WHERE user_id = ? AND workspace_id = ? AND action IS NULL FOR UPDATE SKIP LOCKED)
                """.formatted(TO_RANK), Rank.of(false, role).reviewer(), user, workspace);
    }
}
