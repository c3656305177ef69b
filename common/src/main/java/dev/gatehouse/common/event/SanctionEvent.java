package dev.gatehouse.common.event;

import dev.gatehouse.common.id.ChannelId;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.model.Scope;
import dev.gatehouse.common.model.Venue;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * {@code ban.*} and {@code timeout.*}.
 *
 * @param replaced marks a lifting that a new sanction on the same user follows at once
 */
public record SanctionEvent(
        @Nullable WorkspaceId workspaceId,
        @Nullable ChannelId channelId,
        UserId actorId,
        UserId userId,
        SanctionId sanctionId,
        Scope scope,
        @Nullable String reason,
        @Nullable String reasonDetail,
        boolean hideMessages,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Boolean replaced)
        implements EventData {

    public Venue venue() {
        return new Venue(workspaceId, channelId);
    }
}
