package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;

/**
 * The parts of an invite that workspace-service needs in order to admit a user.
 *
 * @param rightsRevision the {@link AccessAnswer#rightsRevision} at the time when the invite was created
 * @param personal whether the invite is for one e-mail address
 */
public record InviteTerms(
        InviteId inviteId,
        WorkspaceId workspaceId,
        UserId createdBy,
        Role role,
        long rightsRevision,
        boolean personal) {}
