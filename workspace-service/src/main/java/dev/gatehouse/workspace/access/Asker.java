package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Actor;

/** The caller of an access check, and whether any of their questions is about another user. */
public record Asker(Actor actor, boolean aboutOthers) {
    /**
     * Throws if the caller asks about others without a platform role. {@code current} is the caller without any revoked
     * roles.
     */
    public void requireAllowedAs(Actor current) {
        if (aboutOthers && !current.hasPlatformRole()) {
            throw Reason.INSUFFICIENT_ROLE.because(
                    "subject.id must be your own. Only platform roles may ask about others.");
        }
    }
}
