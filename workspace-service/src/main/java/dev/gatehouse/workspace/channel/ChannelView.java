package dev.gatehouse.workspace.channel;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API's channel object. {@code isMember} says whether the viewer is in the channel. */
public record ChannelView(
        String id,
        WorkspaceId workspaceId,
        String name,
        ChannelType type,
        @JsonProperty("is_default") boolean isDefault,
        @Nullable String externalId,
        @Nullable UserId ownerId,
        @JsonProperty("is_member") boolean isMember,
        Instant createdAt,
        Instant updatedAt) {

    record Envelope(ChannelView channel) {}
}
