package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.WireEnum;
import org.jspecify.annotations.Nullable;

/** {@code member.joined}. {@code inviteId} is set only if the user joined by invite. */
public record MemberJoined(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public UserId userId,
        @Public Role role,
        @Public Cause cause,
        @AdminOnly @Nullable InviteId inviteId)
        implements EventData {

    public enum Cause implements WireEnum {
        CREATED,
        INVITE,
        ADDED
    }
}
