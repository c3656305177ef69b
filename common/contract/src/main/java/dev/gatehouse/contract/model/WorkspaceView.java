package dev.gatehouse.contract.model;

import dev.gatehouse.contract.id.WorkspaceId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API's workspace object. {@code role} is the caller's, and absent for a platform admin who is no member. */
public record WorkspaceView(
        WorkspaceId id,
        String name,
        String slug,
        @Nullable String iconUrl,
        String settings,
        WorkspaceSettings parsedSettings,
        @Nullable Role role,
        Instant createdAt,
        Instant updatedAt) {

    public record Envelope(WorkspaceView workspace) {}
}
