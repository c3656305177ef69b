package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import java.util.Optional;
import java.util.Set;

/**
 * The rules for platform bans. They need no lock, because a platform ban changes no membership and moderation-service
 * sends only one command at a time for each user.
 */
record PlatformRules(Set<UserId> adminsAmongTargets) implements ScopeRules {
    @Override
    public Optional<ApiException> refusalOfTarget(UserId target, boolean allowNonMember) {
        return adminsAmongTargets.contains(target)
                ? Optional.of(Reason.TARGET_OUTRANKS.because("user_id is a platform admin."))
                : Optional.empty();
    }

    /** Any platform admin may lift any platform ban. */
    @Override
    public Optional<ApiException> refusalOfRankToLift(UserId target) {
        return Optional.empty();
    }

    @Override
    public boolean mayOverrule() {
        return false;
    }
}
