package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.sanction.Until;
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
        BanTerms ban,
        @Nullable String note,
        boolean dryRun) {
    public enum Remedy implements WireEnum {
        BAN,
        REMOVE
    }

    /**
     * The terms of the bans. Someone who has a milder ban is picked too.
     *
     * @param countedFrom the start of the length that gave {@code until}, or null if the request gave no length
     */
    public record BanTerms(Until until, @Nullable Instant countedFrom, boolean hideMessages) {}

    /** In a dry run, {@code rejoined} are those of the users who have come another way since. {@code failures} are those whom the actor cannot act on, and never count towards {@code hasMore}. */
    public record Batch(List<UserId> userIds, List<UserId> rejoined, List<Outcome.Failure> failures, boolean hasMore) {}
}
