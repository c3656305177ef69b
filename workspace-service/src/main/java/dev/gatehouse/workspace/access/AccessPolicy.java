package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import jakarta.ws.rs.POST;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may take which action in a workspace. Every route in every service is decided here or in {@link ChannelPolicy}.
 */
public final class AccessPolicy {
    // A timed-out member may still read, block, report and leave.
    private static final Set<Action> WHILE_TIMED_OUT = EnumSet.of(
            Action.VIEW_WORKSPACE,
            Action.READ,
            Action.READ_HIDDEN_USERS,
            Action.LIST_INVITES,
            Action.READ_MODERATION,
            Action.LIST_SANCTIONS,
            Action.BLOCK,
            Action.REPORT,
            Action.LEAVE);
    private static final Set<Action> FOR_BACK_ENDS = EnumSet.of(
            Action.VIEW_WORKSPACE,
            Action.READ,
            Action.READ_HIDDEN_USERS,
            Action.LIST_SANCTIONS,
            Action.CREATE_CHANNEL,
            Action.ADD_MEMBERS,
            Action.REMOVE_MEMBER);
    private static final Set<Action> ON_OWN_MEMBERSHIP =
            EnumSet.of(Action.LEAVE, Action.EDIT_OWN_PROFILE, Action.BLOCK, Action.REPORT, Action.POST);

    private AccessPolicy() {}

    public static Standing require(Standing standing, Action action) {
        raise(refusal(standing, action));
        return standing;
    }

    public static void raise(Optional<ApiException> refusal) {
        if (refusal.isPresent()) {
            throw refusal.get();
        }
    }

    public static Optional<ApiException> refusal(Standing standing, Action action) {
        Optional<ApiException> ban = ban(standing);
        if (ban.isPresent() || (standing.user().hasPlatformRole() && FOR_BACK_ENDS.contains(action))) {
            return ban;
        }
        if (!standing.isMember() && (!standing.user().platformAdmin() || ON_OWN_MEMBERSHIP.contains(action))) {
            return Optional.of(
                    action == Action.VIEW_WORKSPACE || action == Action.LEAVE
                            ? ApiException.workspaceNotFound()
                            : notAMember());
        }
        if (standing.isBackEnd() && (action == Action.MODERATE || action == Action.READ_MODERATION)) {
            return Optional.of(noModerator());
        }
        if (standing.isTimedOut() && !WHILE_TIMED_OUT.contains(action)) {
            return Optional.of(timedOut(standing));
        }
        Rank needed = lowestRank(action, standing.settings());
        return standing.rank().isAtLeast(needed) ? Optional.empty() : Optional.of(insufficientRole(needed));
    }

    /** Returns the refusal for an erased user's token, or for a platform or workspace ban. These take precedence over other refusals. */
    public static Optional<ApiException> ban(Standing standing) {
        if (standing.erasedToken()) {
            return Optional.of(ApiException.erasedToken());
        }
        if (standing.isPlatformBanned()) {
            return Optional.of(platformBanned(standing.platformBan()));
        }
        return standing.isBanned()
                ? Optional.of(Reason.BANNED.under(standing.ban(), "You are banned from this workspace."))
                : Optional.empty();
    }

    /** Returns the roles to which the user may invite, which is none if they may not create invites. */
    public static Set<Role> invitableRoles(Standing standing) {
        if (refusal(standing, Action.CREATE_INVITE).isPresent()) {
            return Set.of();
        }
        return switch (standing.rank()) {
            case PLATFORM_ADMIN, OWNER -> EnumSet.allOf(Role.class);
            case ADMIN, MEMBER -> EnumSet.of(Role.GUEST, Role.MEMBER);
            case GUEST -> EnumSet.of(Role.GUEST);
            case OUTSIDER -> Set.of();
        };
    }

    public static ApiException notAMember() {
        return Reason.NOT_A_MEMBER.because("You are not a member of this workspace.");
    }

    static ApiException platformBanned(@Nullable SanctionNotice ban) {
        return Reason.PLATFORM_BANNED.under(ban, "You are banned from this platform.");
    }

    static ApiException noModerator() {
        return Reason.INSUFFICIENT_ROLE.because(
                "A platform service cannot sanction or review, whatever its role here. Use a moderator's own token.");
    }

    static ApiException timedOut(Standing standing) {
        return Reason.TIMED_OUT.under(
                standing.timeout(), "You are timed out here, and may only read, block, report and leave.");
    }

    private static Rank lowestRank(Action action, WorkspaceSettings settings) {
        return switch (action) {
            case VIEW_WORKSPACE,
                    READ,
                    POST,
                    READ_HIDDEN_USERS,
                    LEAVE,
                    EDIT_OWN_PROFILE,
                    BLOCK,
                    REPORT,
                    LIST_INVITES,
                    REVOKE_INVITE -> Rank.GUEST;
            case CREATE_INVITE -> Rank.of(settings.whoCanCreateInvites());
            case CREATE_CHANNEL -> Rank.of(settings.whoCanCreateChannels());
            case PIN_MESSAGE -> Rank.of(settings.whoCanPinMessages());
            case MANAGE_EMOJI -> Rank.of(settings.whoCanManageCustomEmoji());
            case UPDATE_WORKSPACE, MANAGE_MEMBERS, REMOVE_MEMBER, MODERATE, READ_MODERATION, LIST_SANCTIONS ->
                Rank.ADMIN;
            case TRANSFER_OWNERSHIP, DELETE_WORKSPACE -> Rank.OWNER;
            case ADD_MEMBERS -> Rank.PLATFORM_ADMIN;
        };
    }

    private static ApiException insufficientRole(Rank needed) {
        return Reason.INSUFFICIENT_ROLE.because(
                needed == Rank.PLATFORM_ADMIN
                        ? "This needs the role platform-admin or platform-service."
                        : "This needs the role " + needed.name().toLowerCase(Locale.ROOT) + " or a higher one.");
    }
}
