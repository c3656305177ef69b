package dev.gatehouse.contract.internal;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.WireEnum;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answer when an action is allowed.
 *
 * @param administers whether the actor ranks as an admin or higher
 * @param invitableRoles the roles that the actor could invite to now
 * @param rightsRevision how many times anyone has lost rights in the workspace, which dates an invite without a clock
 */
public record AccessAnswer(
        boolean administers,
        Set<Role> invitableRoles,
        long rightsRevision,
        @Nullable TargetStatus target,
        @Nullable Actor actor) {

    /** The caller's actor, less any revoked roles. The first release sends none, and revokes none. */
    public Actor actorOr(Actor ofToken) {
        return requireNonNullElse(actor, ofToken);
    }

    public enum TargetStatus implements WireEnum {
        MEMBER,
        NON_MEMBER,
        UNKNOWN
    }
}
