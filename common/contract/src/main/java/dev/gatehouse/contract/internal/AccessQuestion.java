package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/** Asks whether the actor may take an action and, if {@code target} is given, whether that user is a member. */
public record AccessQuestion(
        Actor actor,
        WorkspaceId workspaceId,
        Action action,
        @Nullable UserId target) {}
