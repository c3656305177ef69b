package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.RoleRevocationEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.workspace.access.Access;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * Revokes the platform roles in a user's existing tokens, which stay valid even after the identity provider has closed
 * the account.
 */
@ApplicationScoped
class RoleRevocations {
    private final ProfileRepository profiles;
    private final Access access;
    private final Outbox outbox;
    private final Clock clock;

    RoleRevocations(ProfileRepository profiles, Access access, Outbox outbox, Clock clock) {
        this.profiles = profiles;
        this.access = access;
        this.outbox = outbox;
        this.clock = clock;
    }

    /** Redoes a revocation that a restored database has lost. */
    @Transactional
    void redo(RoleRevocationEvent lost) {
        profiles.createOrLock(List.of(lost.userId())).forEach(profile -> profile.revokeRoles(lost.revokedAt()));
    }

    @Transactional
    RoleRevocationEvent revoke(Actor caller, UserId user) {
        access.requirePlatformAdmin(caller);
        if (user.equals(caller.id())) {
            throw Reason.SELF_TARGET.because("user_id is your own. Another platform admin must revoke your roles.");
        }
        Profile profile = profiles.findByIdOptional(user.value(), LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> Reason.USER_NOT_FOUND.because(
                        "user_id names no known user. One who has never signed in can be banned."));
        RoleRevocationEvent revoked = new RoleRevocationEvent(
                caller.id(), user, profile.revokeRoles(clock.instant().truncatedTo(ChronoUnit.SECONDS)));
        outbox.append(EventType.USER_ROLES_REVOKED, user, revoked);
        return revoked;
    }
}
