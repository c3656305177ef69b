package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.List;

/** Lists the workspaces that a user is or was a member of. A stranger's ban adds none. */
@Singleton
class PastAndPresentWorkspaces {
    private static final String OF_USER = """
            SELECT workspace_id FROM member WHERE user_id = ?
            UNION SELECT workspace_id FROM former_member WHERE indexed_by(user_id) AND user_id = ?
            """;

    private final Sql sql;

    PastAndPresentWorkspaces(Sql sql) {
        this.sql = sql;
    }

    /** A deleted workspace is included until it has been purged. */
    List<WorkspaceId> of(UserId user) {
        return sql.list(OF_USER, row -> new WorkspaceId(row.text("workspace_id")), user, user);
    }
}
