package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * {@code invite.created}, {@code .accepted}, {@code .adopted} and {@code .revoked}. These events never contain the
 * invite's code.
 *
 * @param firstCreatedBy who made the invite, if it has been adopted since
 */
public record InviteEvent(
        @AdminOnly WorkspaceId workspaceId,
        @AdminOnly UserId actorId,
        @AdminOnly @Nullable UserId userId,
        @AdminOnly InviteId inviteId,
        @AdminOnly Role role,
        @AdminOnly UserId createdBy,
        @AdminOnly @Nullable String invitedEmail,
        @AdminOnly @Nullable Long maxUses,
        @AdminOnly long useCount,
        @AdminOnly @Nullable Instant expiresAt,
        @AdminOnly @Nullable String label,
        @AdminOnly @Nullable UserId firstCreatedBy)
        implements EventData {}
