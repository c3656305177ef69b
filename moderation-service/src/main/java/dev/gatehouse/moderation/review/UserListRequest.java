package dev.gatehouse.moderation.review;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** The body of the routes that list what moderators keep about one user. */
public record UserListRequest(
        @Nullable UserId userId,
        @Nullable String cursor,
        @Nullable Long limit) implements RequestBody {
    public UserId target() {
        return Fields.required("user_id", userId);
    }

    public Pager pager(String what, WorkspaceId workspace) {
        return new Pager(what + " in " + workspace.value() + " about " + target().value(), cursor, limit);
    }
}
