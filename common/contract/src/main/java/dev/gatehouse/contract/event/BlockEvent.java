package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;

/** {@code block.created} and {@code .removed}: the actor blocks or unblocks the user. */
public record BlockEvent(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public UserId userId) implements EventData {}
