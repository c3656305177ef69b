package dev.gatehouse.workspace.member;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.internal.AuditDetail;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores each {@link AuditDetail}, in the transaction of the event that names it. */
@Singleton
class AuditDetails {
    private final Sql sql;

    AuditDetails(Sql sql) {
        this.sql = sql;
    }

    /** Stores one note for each of the members, and returns the ids in the same order. */
    List<String> note(List<Standing> members, String note) {
        List<String> ids = Stream.generate(Ulids::next).limit(members.size()).toList();
        sql.update(
                "INSERT INTO audit_detail (note, id, workspace_id, user_id) SELECT ?, * FROM unnest(?, ?, ?)",
                note,
                ids,
                column(members, Standing::workspace),
                column(members, Standing::userId));
        return ids;
    }

    String renaming(Standing member, @Nullable String from, @Nullable String to) {
        String id = Ulids.next();
        sql.update(
                "INSERT INTO audit_detail (id, workspace_id, user_id, old_nickname, new_nickname) VALUES (?, ?, ?, ?, ?)",
                id,
                member.workspace(),
                member.userId(),
                from,
                to);
        return id;
    }

    List<AuditDetail> find(List<String> ids) {
        return sql.list(
                "SELECT id, note, old_nickname, new_nickname FROM audit_detail WHERE id = ANY (?)",
                row -> new AuditDetail(
                        row.text("id"),
                        row.textOrNull("note"),
                        row.textOrNull("old_nickname"),
                        row.textOrNull("new_nickname")),
                ids);
    }
}
