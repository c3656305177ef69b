package dev.gatehouse.workspace.lifecycle;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.MemberSql;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists a user's workspaces in the order that the user chose, and stores that order. */
@Singleton
public class Sidebar {
    private static final String FIELD = "workspace_ids";

    private final Access access;
    private final WorkspaceStore store;
    private final Sql sql;

    Sidebar(Access access, WorkspaceStore store, Sql sql) {
        this.access = access;
        this.store = store;
        this.sql = sql;
    }

    List<WorkspaceView> list(UserId user) {
        Map<WorkspaceId, Role> roles = roles(user);
        return store.views(roles.keySet(), roles);
    }

    /** Returns the user's role in each of their workspaces, in their order. The caller checks rights. */
    public Map<WorkspaceId, Role> roles(UserId user) {
        Map<WorkspaceId, Role> roles = new LinkedHashMap<>();
        sql.list(
                        """
                        SELECT m.workspace_id, m.role
                        FROM member m, LATERAL (SELECT FROM workspace WHERE id = m.workspace_id OFFSET 0) w
                        WHERE m.user_id = ? AND %s
                        ORDER BY array_position((SELECT member_ids FROM workspace_order WHERE user_id = ?), m.id), m.id
                        """.formatted(MemberSql.isPresent("m")),
                        row -> Map.entry(new WorkspaceId(row.text("workspace_id")), row.constant("role", Role.class)),
                        user,
                        user)
                .forEach(membership -> roles.put(membership.getKey(), membership.getValue()));
        return roles;
    }

    void reorder(Actor caller, @Nullable List<String> given) {
        access.requireNotPlatformBanned(caller);
        UserId user = caller.id();
        List<String> ids = Fields.batch(FIELD, given).stream()
                .map(id -> Fields.atMost(FIELD, id, Limits.ID_CHARACTERS))
                .map(id -> Ulids.parse(id).orElse(id))
                .toList();
        if (Set.copyOf(ids).size() < ids.size()) {
            throw ApiException.invalidField(FIELD, "must not repeat an id");
        }
        sql.update("""
                INSERT INTO workspace_order (user_id, member_ids)
                VALUES (?, ARRAY (SELECT m.id FROM unnest(?) WITH ORDINALITY AS w (id, position),
                                  LATERAL (SELECT id FROM member WHERE workspace_id = w.id AND user_id = ? AND ban_id IS NULL OFFSET 0) m
                                  ORDER BY w.position))
                ON CONFLICT (user_id) DO UPDATE SET member_ids = excluded.member_ids
                """, user, ids, user);
    }
}
