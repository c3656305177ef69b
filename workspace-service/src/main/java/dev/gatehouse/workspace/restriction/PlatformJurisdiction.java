package dev.gatehouse.workspace.restriction;

import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.profile.Profiles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Takes no lock: moderation-service lets one command at a time through for each user, and no membership changes. */
final class PlatformJurisdiction implements Jurisdiction {
    private final Profiles profiles;

    PlatformJurisdiction(Access access, Profiles profiles, Authority authority) {
        this.profiles = profiles;

        access.requirePlatformAdmin(authority.actor());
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
