package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Finds those who have won an appeal against a ban from a workspace. */
@Singleton
public class GrantedAppeals {
    /* Only the index appeal_won has these expressions, so the planner cannot walk a workspace's queue instead. */
    private static final String WINNERS = """
            SELECT u.id FROM unnest(?) AS u (id)
            WHERE (SELECT true FROM appeal
                   WHERE workspace_id || user_id = ? || u.id AND status || kind = 'GRANTEDBAN' AND channel_id IS NULL LIMIT 1)
            """;

    private final Sql sql;

    GrantedAppeals(Sql sql) {
        this.sql = sql;
    }

    public Set<UserId> winnersAmong(WorkspaceId workspace, List<UserId> users) {
        return Set.copyOf(sql.list(WINNERS, row -> row.user("id"), users, workspace));
    }
}
