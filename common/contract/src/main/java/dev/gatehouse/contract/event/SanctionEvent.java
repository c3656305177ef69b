package dev.gatehouse.contract.event;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * {@code ban.*} and {@code timeout.*}.
 *
 * @param replaced true if the sanction was lifted because a new one on the same user replaces it
 */
public record SanctionEvent(
        @Public @Nullable WorkspaceId workspaceId,
        @Public @Nullable ChannelId channelId,
        @Public UserId actorId,
        @Public UserId userId,
        @Public SanctionId sanctionId,
        @Public @JsonProperty("scope") ScopeType scopeType,
        @AdminOnly @Nullable String reason,
        @AdminOnly @Nullable String reasonDetail,
        @Public boolean hideMessages,
        @Public Instant createdAt,
        @Public @Nullable Instant expiresAt,
        @Public @Nullable Boolean replaced,
        @AdminOnly @Nullable String statement,
        @AdminOnly @Nullable Category category,
        @AdminOnly @Nullable Boolean automated,
        @AdminOnly @Nullable String importId)
        implements EventData {

    public Scope scope() {
        return new Scope(workspaceId, channelId);
    }
}
