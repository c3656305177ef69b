package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import java.time.Instant;

/** {@code user.roles_revoked}: the user's tokens issued up to {@code revokedAt} carry no platform role. */
public record RolesRevoked(
        @Public UserId actorId,
        @Public UserId userId,
        @Public Instant revokedAt) implements EventData {}
