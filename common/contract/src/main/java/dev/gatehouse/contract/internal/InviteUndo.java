package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.text.WireEnum;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks workspace-service to close an invite and to pick the next batch of those who came by it. It removes them itself,
 * but leaves banning them to the sender. A dry run only picks them.
 *
 * @param note the moderator's reason for a removal
 */
public record InviteUndo(
        Actor actor,
        WorkspaceId workspaceId,
        InviteId inviteId,
        @Nullable Instant joinedAfter,
        Set<UserId> except,
        Remedy remedy,
        @Nullable String note,
        boolean dryRun) {
    public enum Remedy implements WireEnum {
        BAN,
        REMOVE
    }

    /** {@code failures} are those whom the actor cannot act on, and never count towards {@code hasMore}. */
    public record Batch(List<UserId> userIds, List<Outcome.Failure> failures, boolean hasMore) {}
}
