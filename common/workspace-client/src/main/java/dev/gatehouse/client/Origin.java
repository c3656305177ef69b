package dev.gatehouse.client;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/** Who asks for a command, and in which workspace. That is null for a command about the whole platform. */
public record Origin(Actor actor, @Nullable WorkspaceId workspace) {}
