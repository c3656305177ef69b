package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.text.WireEnum;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * workspace-service's answer to an {@link AccessQuestion} when the action is allowed.
 *
 * @param administers whether the actor ranks as an admin or higher
 * @param invitableRoles the roles for which the actor may create an invite now
 * @param rightsRevision counts the demotions, removals and bans in the workspace. An invite stores it, so that the
 *     invite can be ordered against them without comparing clocks
 * @param actor the actor without any revoked roles
 */
public record AccessAnswer(
        boolean administers,
        Set<Role> invitableRoles,
        long rightsRevision,
        @Nullable TargetStatus target,
        Actor actor) {

    public enum TargetStatus implements WireEnum {
        MEMBER,
        NON_MEMBER,
        UNKNOWN
    }
}
