package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;

/** What workspace-service needs to know of an invite. {@code rightsRevision} is from the creator's {@link AccessAnswer}. */
public record InviteTerms(
        InviteId inviteId, WorkspaceId workspaceId, UserId createdBy, Role role, long rightsRevision) {}
