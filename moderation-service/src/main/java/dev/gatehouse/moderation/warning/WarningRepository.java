package dev.gatehouse.moderation.warning;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

@ApplicationScoped
@Transactional // Releases the connection after each call, before workspace-service is asked.
class WarningRepository implements PanacheRepositoryBase<Warning, String> {
    private final Sql sql;

    WarningRepository(Sql sql) {
        this.sql = sql;
    }

    /** Counts the user's warnings that have not expired, removed ones too. */
    long countUnexpired(WorkspaceId workspace, UserId user, Instant now) {
        return sql.count(
                "warning WHERE indexed_by((workspace_id, user_id)) AND workspace_id = ? AND user_id = ? AND expires_at > ?",
                workspace,
                user,
                now);
    }

    List<Warning> byIds(List<SanctionId> ids) {
        return Keyset.Query.byIds("warning", "id", ids).entities(getSession(), Warning.class);
    }

    Page<Warning> active(WorkspaceId workspace, UserId user, Instant now, Pager pager) {
        return pager.page(
                new Keyset("warning")
                        .in("workspace_id", workspace)
                        .in("user_id", user)
                        .where("removed_at IS NULL AND expires_at > ?", now)
                        .page(pager, Order.NEWEST)
                        .entities(getSession(), Warning.class),
                Warning::id);
    }

    List<Warning> ofUser(UserId user, String below, int rows) {
        return new Keyset("warning")
                .in("user_id", user)
                .newestFirst("", below, rows)
                .entities(getSession(), Warning.class);
    }
}
