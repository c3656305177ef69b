package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.WireEnum;
import org.jspecify.annotations.Nullable;

/** {@code member.removed}. {@code detailId} is set if the moderator gave a reason, and names its {@code AuditDetail}. */
public record MemberRemoved(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public UserId userId,
        @Public Role role,
        @Public Cause cause,
        @AdminOnly @Nullable String detailId)
        implements EventData {

    public enum Cause implements WireEnum {
        LEFT,
        REMOVED,
        BANNED
    }
}
