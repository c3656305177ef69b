package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/** Removes a member, to resolve a case. {@code note} is the moderator's reason. */
public record RemoveCommand(
        CommandId id,
        Actor actor,
        WorkspaceId workspaceId,
        UserId userId,
        @Nullable String note) implements Command {}
