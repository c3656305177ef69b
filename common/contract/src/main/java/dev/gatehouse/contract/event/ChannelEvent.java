package dev.gatehouse.contract.event;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import org.jspecify.annotations.Nullable;

/**
 * The data of {@code channel.created}, {@code .updated} and {@code .deleted}. Only an update has {@code previous}.
 *
 * @param automatic whether this is the {@code general} channel that is created together with its workspace
 */
public record ChannelEvent(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public ChannelId channelId,
        @Public String name,
        @Public ChannelType type,
        @Public @JsonProperty("is_default") boolean isDefault,
        @Public @Nullable String externalId,
        @Public @Nullable UserId ownerId,
        @Public boolean automatic,
        @AdminOnly @Nullable State previous)
        implements EventData {

    /** The fields that an update can change. */
    public record State(
            String name,
            ChannelType type,
            @JsonProperty("is_default") boolean isDefault,
            @Nullable String externalId,
            @Nullable UserId ownerId) {}

    public State state() {
        return new State(name, type, isDefault, externalId, ownerId);
    }
}
