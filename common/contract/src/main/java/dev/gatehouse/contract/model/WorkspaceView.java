package dev.gatehouse.contract.model;

import dev.gatehouse.contract.id.WorkspaceId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The API's workspace object. {@code role} is the caller's role, and is null for a platform admin who is not a member.
 */
public record WorkspaceView(
        WorkspaceId id,
        String name,
        String slug,
        @Nullable String iconUrl,
        String settings,
        WorkspaceSettings parsedSettings,
        @Nullable Role role,
        @Nullable Instant invitesPausedUntil,
        Instant createdAt,
        Instant updatedAt) {

    public record Envelope(WorkspaceView workspace) {}
}
