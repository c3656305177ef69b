package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the profiles of a workspace's present and former members, or of any known users if no workspace is given.
 *
 * @param viewer whom the profiles are for, if that user might not be allowed to see addresses
 */
public record ProfileQuery(
        @Nullable WorkspaceId workspaceId,
        Set<UserId> userIds,
        @Nullable Actor viewer) {}
