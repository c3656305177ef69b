package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Who may take which action in a channel. */
public final class ChannelPolicy {
    private static final Set<ChannelAction> WHILE_TIMED_OUT = EnumSet.of(
            ChannelAction.VIEW,
            ChannelAction.READ,
            ChannelAction.READ_BANS,
            ChannelAction.READ_HIDDEN_USERS,
            ChannelAction.MARK_READ,
            ChannelAction.LEAVE);
    private static final Set<ChannelAction> FOR_BACK_ENDS = EnumSet.of(
            ChannelAction.VIEW,
            ChannelAction.READ_BANS,
            ChannelAction.READ_HIDDEN_USERS,
            ChannelAction.ADD_MEMBER,
            ChannelAction.REMOVE_MEMBER,
            ChannelAction.UPDATE,
            ChannelAction.DELETE);

    private ChannelPolicy() {}

    static ChannelStanding require(ChannelStanding standing, ChannelAction action) {
        AccessPolicy.raise(refusal(standing, action));
        return standing;
    }

    /** {@code ownerOnly} adds the rule of {@link #requireOwnerIfOwned}. */
    static ChannelStanding require(ChannelStanding standing, ChannelAction action, boolean ownerOnly) {
        require(standing, action);
        if (ownerOnly) {
            requireOwnerIfOwned(standing);
        }
        return standing;
    }

    public static Optional<ApiException> refusal(ChannelStanding standing, ChannelAction action) {
        Standing user = standing.inWorkspace();
        // A user who is banned from the workspace must not learn that a private channel exists.
        if (standing.type() == ChannelType.PRIVATE && user.isBanned() && !user.isPlatformBanned()) {
            return Optional.of(ApiException.channelNotFound());
        }
        if (action == ChannelAction.LIFT_BAN && user.mayOverrule()) {
            return Optional.empty();
        }
        Optional<ApiException> ban = AccessPolicy.ban(user);
        if (ban.isPresent() || (user.user().hasPlatformRole() && FOR_BACK_ENDS.contains(action))) {
            return ban;
        }
        if (standing.isBanned()) {
            return Optional.of(Reason.BANNED.under(standing.ban(), "You are banned from this channel."));
        }
        if (standing.type() == ChannelType.PRIVATE && !standing.inChannel() && !user.administers()) {
            return Optional.of(ApiException.channelNotFound());
        }
        if (!user.isMember() && (!user.user().platformAdmin() || action == ChannelAction.JOIN)) {
            return Optional.of(AccessPolicy.notAMember());
        }
        if (user.isTimedOut() && !WHILE_TIMED_OUT.contains(action)) {
            return Optional.of(AccessPolicy.timedOut(user));
        }
        if (user.rank() == Rank.GUEST && !standing.inChannel()) {
            return onlyIf(false, "Guests reach only the channels that they are in.");
        }
        return switch (action) {
            case VIEW, READ_HIDDEN_USERS, MARK_READ, LEAVE -> Optional.empty();
            case READ -> standing.type() == ChannelType.PUBLIC ? Optional.empty() : onlyInside(standing);
            case POST -> onlyInside(standing);
            case JOIN ->
                onlyIf(
                        standing.type() == ChannelType.PUBLIC || standing.inChannel(),
                        "A private channel cannot be joined. Its members and admins add people to it.");
            case ADD_MEMBER ->
                onlyIf(
                        user.administers() || (standing.inChannel() && user.rank() != Rank.GUEST),
                        "Only admins and the channel's members may add people, and guests may not.");
            case UPDATE, DELETE ->
                onlyIf(standing.owner() || user.administers(), "Only the channel's owner and admins may do this.");
            case MODERATE, REMOVE_MEMBER, LIFT_BAN, READ_BANS -> moderation(standing);
        };
    }

    /** Applies the room API's extra rule: if the channel has an owner, only that owner and platform admins may act. */
    public static void requireOwnerIfOwned(ChannelStanding standing) {
        AccessPolicy.raise(onlyIf(
                standing.ownerRank() == null
                        || standing.owner()
                        || standing.inWorkspace().user().platformAdmin(),
                "Only the room's owner and platform admins may do this."));
    }

    private static Optional<ApiException> moderation(ChannelStanding standing) {
        Standing user = standing.inWorkspace();
        Rank ownerRank = standing.ownerRank();
        if (user.isBackEnd()) {
            return Optional.of(AccessPolicy.noModerator());
        }
        if (standing.owner() || user.user().platformAdmin()) {
            return Optional.empty();
        }
        return standing.type() == ChannelType.PRIVATE || ownerRank == null
                ? onlyIf(user.administers(), "Only the channel's owner and admins may do this.")
                : onlyIf(
                        !ownerRank.isAtLeast(user.rank()),
                        "Only the channel's owner and those who outrank them may do this.");
    }

    private static Optional<ApiException> onlyInside(ChannelStanding standing) {
        return standing.inChannel()
                ? Optional.empty()
                : Optional.of(Reason.NOT_IN_CHANNEL.because("You are not in this channel."));
    }

    private static Optional<ApiException> onlyIf(boolean allowed, String otherwise) {
        return allowed ? Optional.empty() : Optional.of(Reason.INSUFFICIENT_ROLE.because(otherwise));
    }
}
