package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
class Channel {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    private String name;

    @Enumerated(EnumType.STRING)
    private ChannelType type;

    private boolean isDefault;
    private @Nullable String externalId;
    private @Nullable UserId ownerId;
    private Instant createdAt;
    private Instant updatedAt;

    Channel() {}

    Channel(WorkspaceId workspaceId, ChannelEvent.State state, Instant now) {
        this.id = Ulids.next();
        this.workspaceId = workspaceId;
        this.createdAt = now;
        changeTo(state, now);
    }

    ChannelId id() {
        return new ChannelId(id);
    }

    WorkspaceId workspaceId() {
        return workspaceId;
    }

    ChannelEvent.State state() {
        return new ChannelEvent.State(name, type, isDefault, externalId, ownerId);
    }

    final void changeTo(ChannelEvent.State state, Instant now) {
        name = state.name();
        type = state.type();
        isDefault = state.isDefault();
        externalId = state.externalId();
        ownerId = state.ownerId();
        updatedAt = now;
    }

    ChannelView view(boolean isMember) {
        return new ChannelView(
                id, workspaceId, name, type, isDefault, externalId, ownerId, isMember, createdAt, updatedAt);
    }

    ChannelEvent event(UserId actor, boolean automatic, ChannelEvent.@Nullable State previous) {
        return new ChannelEvent(
                workspaceId, actor, id(), name, type, isDefault, externalId, ownerId, automatic, previous);
    }
}
