package dev.gatehouse.workspace.directory;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.naming.Name;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
class WorkspaceRepository implements PanacheRepositoryBase<Workspace, String> {
    private final Sql sql;

    WorkspaceRepository(Sql sql) {
        this.sql = sql;
    }

    Workspace require(WorkspaceId id) {
        return findByIdOptional(id.value()).orElseThrow(ApiException::workspaceNotFound);
    }

    /** Locks the name until the transaction ends, and returns true if no other workspace has it. */
    boolean claimName(Name name, WorkspaceId claimant) {
        return claim("name_key", name.uniqueKey(), claimant);
    }

    boolean claimSlug(String slug, WorkspaceId claimant) {
        return claim("slug", slug, claimant);
    }

    private boolean claim(String column, String value, WorkspaceId claimant) {
        sql.lock(column, value);
        return !sql.any("SELECT FROM workspace WHERE " + column + " = ? AND id <> ?", value, claimant);
    }
}
