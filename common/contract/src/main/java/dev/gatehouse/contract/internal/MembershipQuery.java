package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;

public record MembershipQuery(Actor actor, WorkspaceId workspaceId) {}
