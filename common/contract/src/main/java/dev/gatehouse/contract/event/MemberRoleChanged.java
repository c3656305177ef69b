package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import org.jspecify.annotations.Nullable;

/** {@code member.role_changed}. All the role changes of one ownership transfer have the same {@code transfer}. */
public record MemberRoleChanged(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public UserId userId,
        @Public Role role,
        @Public Role previousRole,
        @Public @Nullable Transfer transfer)
        implements EventData {

    /** An ownership transfer. {@code fromUserId} is null if a platform admin who is not an owner made it. */
    public record Transfer(String id, @Nullable UserId fromUserId, UserId toUserId) {}
}
