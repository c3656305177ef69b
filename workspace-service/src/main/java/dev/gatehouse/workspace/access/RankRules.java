package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import java.util.Optional;

/** Decides whom an actor may act on, once the action itself has been allowed. */
public final class RankRules {
    private RankRules() {}

    /** Refuses a workspace ban or timeout unless the actor outranks the target. */
    public static Optional<ApiException> refusalToSanction(Standing actor, Standing target) {
        return refuseUnless(!target.rank().isAtLeast(actor.rank()));
    }

    /** Refuses a channel ban or kick unless the actor outranks the target in that channel. */
    public static Optional<ApiException> refusalToSanction(ChannelStanding actor, ChannelStanding target) {
        return refuseUnless(actor.channelRank() > target.channelRank());
    }

    /** Throws unless the actor outranks the target, except that an owner or a platform role may remove anyone. */
    public static void requireMayRemove(Standing actor, Standing target) {
        if (!actor.user().platformService()) {
            requireMayManage(actor, target);
        }
    }

    /** Throws unless the actor outranks the target in the channel, except that a back end may remove anyone. */
    public static void requireMayRemove(ChannelStanding actor, ChannelStanding target) {
        if (!actor.inWorkspace().user().platformService()) {
            AccessPolicy.raise(refusalToSanction(actor, target));
        }
    }

    public static void requireMayChangeRole(Standing actor, Standing target, Role role) {
        requireMayManage(actor, target);
        if (role.isAtLeast(Role.ADMIN) && !actor.rank().isAtLeast(Rank.OWNER)) {
            throw Reason.INSUFFICIENT_ROLE.because("Only an owner may give the role " + role.wireName() + ".");
        }
    }

    private static void requireMayManage(Standing actor, Standing target) {
        if (!actor.rank().isAtLeast(Rank.OWNER)) {
            AccessPolicy.raise(refusalToSanction(actor, target));
        }
    }

    private static Optional<ApiException> refuseUnless(boolean outranks) {
        return outranks
                ? Optional.empty()
                : Optional.of(Reason.TARGET_OUTRANKS.because("user_id ranks as high as you, or higher."));
    }
}
