package dev.gatehouse.workspace.member;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.workspace.naming.DisplayName;
import dev.gatehouse.workspace.search.SearchKeys;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exports and erases what is kept about one user's memberships, in all workspaces. */
@Singleton
class UserMemberships {
    private static final String NAMED = """
            SELECT m.*, (SELECT name FROM workspace WHERE id = m.workspace_id) AS workspace_name
            FROM (SELECT * FROM %s AND user_id = ? AND workspace_id > ? ORDER BY user_id, workspace_id LIMIT %d) m
            """;
    private static final String PRESENT = NAMED.formatted("member WHERE ban_id IS NULL", ExportQuery.ROWS);
    private static final String FORMER = NAMED.formatted("""
            former_member f WHERE indexed_by(user_id)
                AND (SELECT ban_id IS NULL FROM member WHERE workspace_id = f.workspace_id AND user_id = f.user_id) IS NOT TRUE""", ExportQuery.ROWS);
    private static final String ERASED =
            "display_name = '%s', search_keys = '%s', display_name_override = NULL, email = NULL, picture = NULL"
                    .formatted(DisplayName.ERASED, SearchKeys.of(null, DisplayName.ERASED));

    private final Sql sql;

    UserMemberships(Sql sql) {
        this.sql = sql;
    }

    /** {@code workspaceName} is null once the workspace is deleted. */
    record Membership(
            WorkspaceId workspaceId,
            @Nullable String workspaceName,
            Role role,
            @Nullable String displayNameOverride,
            Instant createdAt) {
        static Membership from(Row row) {
            return new Membership(
                    new WorkspaceId(row.text("workspace_id")),
                    row.textOrNull("workspace_name"),
                    row.constant("role", Role.class),
                    row.textOrNull("display_name_override"),
                    row.time("created_at"));
        }
    }

    /** A membership that has ended, with the name and address that the workspace still shows. */
    record Former(
            @JsonUnwrapped Membership membership,
            @Nullable Instant leftAt,
            String displayName,
            @Nullable String email,
            @Nullable String avatarUrl) {}

    Page<Membership> present(ExportQuery query) {
        return ExportQuery.page(
                        sql.list(PRESENT, Membership::from, query.userId(), query.after()),
                        member -> member.workspaceId().value())
                .filter(member -> member.workspaceName() != null);
    }

    Page<Former> former(ExportQuery query) {
        List<Former> rows = sql.list(
                FORMER,
                row -> new Former(
                        Membership.from(row),
                        row.timeOrNull("left_at"),
                        row.text("display_name"),
                        row.textOrNull("email"),
                        row.textOrNull("picture")),
                query.userId(),
                query.after());
        return ExportQuery.page(
                        rows, former -> former.membership().workspaceId().value())
                .filter(former -> former.membership().workspaceName() != null);
    }

    /** No row is spared for its time, because a restore fills even later ones from the backup's profile. */
    void eraseFormer(ErasurePass pass) {
        sql.updateInBatches(
                "former_member",
                ERASED,
                "indexed_by(user_id) AND user_id = ? AND (display_name <> ? OR num_nonnulls(display_name_override, email, picture) > 0)",
                pass.user(),
                DisplayName.ERASED);
    }

    void eraseAuditDetails(ErasurePass pass) {
        sql.deleteInBatches(
                "audit_detail", "indexed_by(user_id) AND user_id = ? AND id < ?", pass.user(), pass.belowId());
    }
}
