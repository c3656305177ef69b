package dev.gatehouse.workspace.admission;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.member.RejoinCeiling;
import java.util.Optional;

/** Who may join by an invite, as far as their own standing and the inviter's decide it. */
final class JoinRules {
    private JoinRules() {}

    /** Refuses a banned user. A member is not refused, whatever has become of the inviter. */
    static Optional<ApiException> refusal(Standing user, Standing inviter, InviteTerms invite) {
        return AccessPolicy.ban(user).or(() -> user.isMember() ? Optional.empty() : refusalOfInviter(inviter, invite));
    }

    static Optional<ApiException> refusalOfInviter(Standing inviter, InviteTerms invite) {
        return AccessPolicy.invitableRoles(inviter).contains(invite.role())
                ? Optional.empty()
                : Optional.of(Reason.INVITER_NOT_ALLOWED.because("Whoever made this invite is no longer allowed to."));
    }

    static Role role(InviteTerms invite, RejoinCeiling ceiling) {
        return ceiling.limit(invite.role(), invite.rightsRevision());
    }

    /** Refuses someone because of an earlier removal, ban or timeout in the workspace. */
    static Optional<ApiException> refusalOfPast(Standing user, InviteTerms invite, RejoinCeiling ceiling) {
        if (ceiling.supersedes(invite)) {
            return Optional.of(Reason.INVITE_SUPERSEDED.because(
                    "This invite was made before you were removed or banned. Ask for a new one."));
        }
        return role(invite, ceiling) == Role.OWNER && user.isTimedOut()
                ? Optional.of(Reason.TIMED_OUT.under(
                        user.timeout(), "You are timed out here, and cannot join as an owner until that ends."))
                : Optional.empty();
    }
}
