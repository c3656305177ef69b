package dev.gatehouse.moderation.note;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.review.Reviewers;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;

@ApplicationScoped
@Transactional // Releases the connection after each call, before workspace-service is asked.
class NoteRepository implements PanacheRepositoryBase<Note, String> {
    private final Sql sql;

    NoteRepository(Sql sql) {
        this.sql = sql;
    }

    void add(WorkspaceId workspace, Note note) {
        Reviewers.requireRoom(
                sql.count(
                        "note WHERE indexed_by((workspace_id, user_id)) AND workspace_id = ? AND user_id = ?",
                        workspace,
                        note.subject()),
                "notes");
        persist(note);
    }

    Optional<Note> inWorkspace(WorkspaceId workspace, String id) {
        return find("id = ?1 and workspaceId = ?2", id, workspace).singleResultOptional();
    }

    Page<Note> about(WorkspaceId workspace, UserId user, Pager pager) {
        return pager.page(
                new Keyset("note")
                        .in("workspace_id", workspace)
                        .in("user_id", user)
                        .page(pager, Order.NEWEST)
                        .entities(getSession(), Note.class),
                Note::id);
    }

    /** Returns false if it was gone already. */
    boolean remove(String id) {
        return delete("id", id) > 0;
    }
}
