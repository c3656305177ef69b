package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** {@code user.roles_revoked}: the user's tokens issued up to {@code revokedAt} carry no platform role. */
public record RoleRevocationEvent(
        @Public UserId actorId,
        @Public UserId userId,
        @Public Instant revokedAt) implements EventData {
    @Override
    public @Nullable WorkspaceId workspaceId() {
        return null;
    }
}
