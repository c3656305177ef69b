package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Actor;

/** Who asks for an access check, and whether any of its questions is about someone else. */
public record Asker(Actor actor, boolean aboutOthers) {
    /** {@code current} is the actor less any revoked roles. */
    public void requireAllowedAs(Actor current) {
        if (aboutOthers && !current.hasPlatformRole()) {
            throw Reason.INSUFFICIENT_ROLE.because(
                    "subject.id must be your own. Only platform roles may ask about others.");
        }
    }
}
