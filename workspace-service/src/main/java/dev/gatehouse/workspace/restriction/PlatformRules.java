package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.profile.Profiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes no lock: moderation-service lets one command at a time through for each user, and no membership changes. */
final class PlatformRules implements ScopeRules {
    private final Profiles profiles;

    PlatformRules(Access access, Profiles profiles, Moderator moderator) {
        this.profiles = profiles;

        access.requirePlatformAdmin(moderator.actor());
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
        // Memberships are kept, and return with the unban.
    }

    /** Any platform admin may. */
    @Override
    public Optional<ApiException> refusalToLift(UserId target) {
        return Optional.empty();
    }

    @Override
    public boolean mayOverrule() {
        return false;
    }
}
