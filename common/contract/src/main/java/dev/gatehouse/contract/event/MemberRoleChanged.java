package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import org.jspecify.annotations.Nullable;

/** {@code transfer} is set, to the same value, on each change that one transfer of ownership makes. */
public record MemberRoleChanged(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public UserId userId,
        @Public Role role,
        @Public Role previousRole,
        @Public @Nullable Transfer transfer)
        implements EventData {

    /** {@code fromUserId} is absent when a platform admin who is no owner made the transfer. */
    public record Transfer(String id, @Nullable UserId fromUserId, UserId toUserId) {}
}
