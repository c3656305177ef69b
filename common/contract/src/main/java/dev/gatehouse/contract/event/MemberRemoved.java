package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.WireEnum;

public record MemberRemoved(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public UserId userId,
        @Public Role role,
        @Public Cause cause)
        implements EventData {

    public enum Cause implements WireEnum {
        LEFT,
        REMOVED,
        BANNED
    }
}
