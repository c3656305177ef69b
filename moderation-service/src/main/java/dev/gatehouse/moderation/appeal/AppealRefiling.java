package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;

/** Puts an owner's open appeals in the platform's queue too, since nobody in their workspace may be able to decide them. */
@Singleton
public class AppealRefiling {
    private final Sql sql;

    AppealRefiling(Sql sql) {
        this.sql = sql;
    }

    public void refileForOwner(WorkspaceId workspace, UserId owner) {
        sql.update(
                "UPDATE appeal SET reviewer_rank = 'PLATFORM_ADMIN' WHERE indexed_by((workspace_id, user_id)) AND workspace_id = ? AND status = 'OPEN' AND user_id = ? AND reviewer_rank <> 'PLATFORM_ADMIN'",
                workspace,
                owner);
    }
}
