package dev.gatehouse.workspace.directory;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.event.WorkspaceEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.JoinLimit;
import dev.gatehouse.contract.model.Level;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.workspace.naming.Name;
import dev.gatehouse.workspace.search.SearchKeys;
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

    @Enumerated(EnumType.STRING)
    private Level whoCanSeeEmails;

    private @Nullable Long joinLimitCount;
    private @Nullable Long joinLimitSeconds;
    private @Nullable Long joinLimitPauseSeconds;
    private @Nullable Instant invitesPausedUntil;
    private String searchKeys;
    private Instant createdAt;
    private Instant updatedAt;

    Workspace() {}

    Workspace(WorkspaceId id, Name name, String slug, WorkspaceSettings settings, Instant now) {
        this.id = id.value();
        this.slug = slug;
        this.createdAt = now;
        changeTo(new WorkspaceEvent.State(name.text(), null, settings, null), now);
    }

    WorkspaceId id() {
        return new WorkspaceId(id);
    }

    WorkspaceEvent.State state(Instant now) {
        return new WorkspaceEvent.State(name, iconUrl, settings(), pausedUntil(now));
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
        whoCanSeeEmails = state.settings().whoCanSeeEmails();
        JoinLimit limit = state.settings().joinLimit();
        joinLimitCount = limit == null ? null : limit.count();
        joinLimitSeconds = limit == null ? null : limit.seconds();
        joinLimitPauseSeconds = limit == null ? null : limit.pauseSeconds();
        invitesPausedUntil = state.invitesPausedUntil();
        searchKeys = SearchKeys.of(null, name);
        updatedAt = now;
    }

    WorkspaceView view(@Nullable Role role, Json json, Instant now) {
        return new WorkspaceView(
                id(),
                name,
                slug,
                iconUrl,
                json.write(settings()),
                settings(),
                role,
                pausedUntil(now),
                createdAt,
                updatedAt);
    }

    WorkspaceEvent event(UserId actor, WorkspaceEvent.@Nullable State previous, Instant now) {
        return new WorkspaceEvent(id(), actor, name, slug, iconUrl, settings(), pausedUntil(now), previous);
    }

    private WorkspaceSettings settings() {
        return new WorkspaceSettings(
                showJoinLeaveMessages,
                whoCanCreateChannels,
                whoCanCreateInvites,
                whoCanPinMessages,
                whoCanManageCustomEmoji,
                whoCanSeeEmails,
                joinLimitCount == null
                        ? null
                        : new JoinLimit(
                                joinLimitCount,
                                requireNonNull(joinLimitSeconds),
                                requireNonNull(joinLimitPauseSeconds)));
    }

    /** A pause ends by itself, with no write and no event. */
    private @Nullable Instant pausedUntil(Instant now) {
        return invitesPausedUntil != null && invitesPausedUntil.isAfter(now) ? invitesPausedUntil : null;
    }
}
