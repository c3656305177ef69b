package dev.gatehouse.common.event;

import dev.gatehouse.common.id.UserId;
import java.time.Instant;

/** {@code user.roles_revoked}: the user's tokens issued up to {@code revokedAt} carry no platform role. */
public record RolesRevoked(UserId actorId, UserId userId, Instant revokedAt) implements EventData {}
