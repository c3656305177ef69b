package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the profiles of a workspace's present and former members, or of any known users if no workspace is given.
 */
public record ProfileQuery(@Nullable WorkspaceId workspaceId, Set<UserId> userIds) {}
