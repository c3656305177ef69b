package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.model.Role;
import java.util.Optional;

/** Whom an actor may act on, once the action itself has been allowed. */
public final class RankRules {
    private RankRules() {}

    /** For bans and timeouts. */
    public static Optional<ApiException> refusalToSanction(Standing actor, Standing target) {
        return unless(!target.rank().isAtLeast(actor.rank()));
    }

    /** For channel bans and removals. */
    public static Optional<ApiException> refusalToSanction(ChannelStanding actor, ChannelStanding target) {
        return unless(actor.channelRank() > target.channelRank());
    }

    /** Owners may remove their equals, which they may not ban. */
    public static void requireMayRemove(Standing actor, Standing target) {
        if (!actor.rank().isAtLeast(Rank.OWNER)) {
            AccessPolicy.raise(refusalToSanction(actor, target));
        }
    }

    public static void requireMayChangeRole(Standing actor, Standing target, Role role) {
        requireMayRemove(actor, target);
        if (role.isAtLeast(Role.ADMIN) && !actor.rank().isAtLeast(Rank.OWNER)) {
            throw Reason.INSUFFICIENT_ROLE.because("Only an owner may give the role " + role.wireName() + ".");
        }
    }

    private static Optional<ApiException> unless(boolean outranks) {
        return outranks
                ? Optional.empty()
                : Optional.of(Reason.TARGET_OUTRANKS.because("user_id ranks as high as you, or higher."));
    }
}
