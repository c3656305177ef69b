package dev.gatehouse.workspace.directory;

import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Level;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.naming.Name;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Workspace {
    @Id
    private String id;

    private String name;
    private String nameKey;
    private String slug;
    private @Nullable String iconUrl;
    private boolean showJoinLeaveMessages;

    @Enumerated(EnumType.STRING)
    private Level whoCanCreateChannels;

    @Enumerated(EnumType.STRING)
    private Level whoCanCreateInvites;

    @Enumerated(EnumType.STRING)
    private Level whoCanPinMessages;

    @Enumerated(EnumType.STRING)
    private Level whoCanManageCustomEmoji;

    private Instant createdAt;
    private Instant updatedAt;

    Workspace() {}

    Workspace(WorkspaceId id, Name name, String slug, Instant now) {
        this.id = id.value();
        this.slug = slug;
        this.createdAt = now;
        changeTo(new WorkspaceEvent.State(name.text(), null, WorkspaceSettings.DEFAULTS), now);
    }

    WorkspaceId id() {
        return new WorkspaceId(id);
    }

    WorkspaceEvent.State state() {
        return new WorkspaceEvent.State(name, iconUrl, settings());
    }

    final void changeTo(WorkspaceEvent.State state, Instant now) {
        name = state.name();
        nameKey = new Name(name).uniqueKey();
        iconUrl = state.iconUrl();
        showJoinLeaveMessages = state.settings().showJoinLeaveMessages();
        whoCanCreateChannels = state.settings().whoCanCreateChannels();
        whoCanCreateInvites = state.settings().whoCanCreateInvites();
        whoCanPinMessages = state.settings().whoCanPinMessages();
        whoCanManageCustomEmoji = state.settings().whoCanManageCustomEmoji();
        updatedAt = now;
    }

    WorkspaceView view(@Nullable Role role, Json json) {
        return new WorkspaceView(
                id(), name, slug, iconUrl, json.write(settings()), settings(), role, createdAt, updatedAt);
    }

    WorkspaceEvent event(UserId actor, WorkspaceEvent.@Nullable State previous) {
        return new WorkspaceEvent(id(), actor, name, slug, iconUrl, settings(), previous);
    }

    private WorkspaceSettings settings() {
        return new WorkspaceSettings(
                showJoinLeaveMessages,
                whoCanCreateChannels,
                whoCanCreateInvites,
                whoCanPinMessages,
                whoCanManageCustomEmoji);
    }
}
