package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;

/** {@code member.updated}: a moderator changed the member's nickname. {@code detailId} names the {@code AuditDetail} that has it. */
public record MemberUpdated(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public UserId userId,
        @AdminOnly String detailId) implements EventData {}
