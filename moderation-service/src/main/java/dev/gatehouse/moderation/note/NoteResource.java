package dev.gatehouse.moderation.note;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.moderation.review.UserListRequest;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/workspaces/{wid}/notes")
@Produces(MediaType.APPLICATION_JSON)
public class NoteResource {
    private final Notes notes;

    NoteResource(Notes notes) {
        this.notes = notes;
    }

    public record CreateRequest(
            @Nullable UserId userId, @Nullable String text) implements RequestBody {}

    public record DeleteRequest(@Nullable String noteId) implements RequestBody {}

    public record Envelope(Note.View note) {}

    public record NotePage(
            List<Note.View> notes,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/create")
    public Envelope create(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath WorkspaceId wid,
            CreateRequest request) {
        return new Envelope(notes.create(
                caller,
                wid,
                Fields.required("user_id", request.userId()),
                Fields.requiredText("text", request.text(), Limits.COMMENT_CHARACTERS),
                idempotency.keyFor(request)));
    }

    @POST
    @Path("/list")
    public NotePage list(@Context Caller caller, @RestPath WorkspaceId wid, UserListRequest request) {
        Page<Note.View> page = notes.list(caller, wid, request);
        return new NotePage(page.items(), page.hasMore(), page.nextCursor());
    }

    @POST
    @Path("/delete")
    public Success delete(@Context Caller caller, @RestPath WorkspaceId wid, DeleteRequest request) {
        notes.delete(caller, wid, Fields.id("note_id", request.noteId()));
        return Success.OK;
    }
}
