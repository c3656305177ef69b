package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.workspace.profile.Profiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The rules for platform bans. They need no lock, because a platform ban changes no membership and moderation-service
 * sends only one command at a time for each user.
 */
final class PlatformRules implements ScopeRules {
    private final Profiles profiles;

    PlatformRules(Profiles profiles) {
        this.profiles = profiles;
    }

    @Override
    public Map<UserId, ApiException> refusals(List<UserId> targets, boolean allowNonMember) {
        return targets.stream()
                .filter(profiles::isPlatformAdmin)
                .collect(Collectors.toMap(
                        Function.identity(), admin -> Reason.TARGET_OUTRANKS.because("user_id is a platform admin.")));
    }

    @Override
    public void expel(List<ImposeCommand.Target> targets) {
        // A platform ban keeps the user's memberships, so that they apply again once it ends.
    }

    /** Any platform admin may lift any platform ban. */
    @Override
    public Optional<ApiException> refusalToLift(UserId target) {
        return Optional.empty();
    }

    @Override
    public Optional<ApiException> refusalToTighten(UserId target) {
        return Optional.ofNullable(refusals(List.of(target), true).get(target));
    }

    @Override
    public boolean mayOverrule() {
        return false;
    }
}
