package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import java.util.List;

/**
 * Asks what banning these users from a workspace would do, and changes nothing.
 *
 * @param earlierStrangers how many people who were never members the same preview has banned so far. They count towards the quota
 */
public record BanPreview(Actor actor, WorkspaceId workspaceId, List<UserId> userIds, long earlierStrangers) {}
