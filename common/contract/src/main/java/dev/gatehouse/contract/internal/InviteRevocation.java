package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;

/** Asks invite-service to revoke an invite for an admin whose rights have been checked. A dry run only checks that it exists. */
public record InviteRevocation(UserId actor, WorkspaceId workspaceId, String inviteId, boolean dryRun) {}
