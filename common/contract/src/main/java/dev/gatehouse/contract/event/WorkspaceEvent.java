package dev.gatehouse.contract.event;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.WorkspaceSettings;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code workspace.created}, {@code .updated} and {@code .deleted}. Only an update has {@code previous}. */
public record WorkspaceEvent(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public String name,
        @Public String slug,
        @Public @Nullable String iconUrl,
        @Public WorkspaceSettings settings,
        @Public @Nullable Instant invitesPausedUntil,
        @AdminOnly @Nullable State previous)
        implements EventData {

    /** The fields that an update can change. */
    public record State(
            String name,
            @Nullable String iconUrl,
            WorkspaceSettings settings,
            @Nullable Instant invitesPausedUntil) {
        public State withIcon(@Nullable String url) {
            return new State(name, url, settings, invitesPausedUntil);
        }

        /** Null resumes the invites. */
        public State withInvitesPausedUntil(@Nullable Instant end) {
            return new State(name, iconUrl, settings, end);
        }
    }

    public WorkspaceEvent {
        requireNonNull(workspaceId);
        requireNonNull(actorId);
    }

    public State state() {
        return new State(name, iconUrl, settings, invitesPausedUntil);
    }
}
