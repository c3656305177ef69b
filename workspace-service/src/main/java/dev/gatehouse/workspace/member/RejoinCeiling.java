package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.model.Role;
import org.jspecify.annotations.Nullable;

/**
 * Limits the role that a user can regain through an old invite. It holds the user's last demotion and last removal or
 * ban, each dated by the workspace's rights revision.
 */
public record RejoinCeiling(@Nullable Role demotedTo, long demotedRevision, long removedRevision) {
    public static final RejoinCeiling NONE = new RejoinCeiling(null, 0, 0);

    /**
     * Returns the role that the invite gives this user. An invite that predates their demotion gives at most the role
     * that they were demoted to. One that predates their removal or ban gives at most {@code MEMBER}.
     */
    public Role limit(Role invited, long inviteRevision) {
        Role role = invited;
        if (demotedTo != null && inviteRevision < demotedRevision) {
            role = role.atMost(demotedTo);
        }
        return inviteRevision < removedRevision ? role.atMost(Role.MEMBER) : role;
    }

    /** Whether the invite is a personal one from before the user's removal or ban, which must not let them back in. */
    public boolean supersedes(InviteTerms invite) {
        return invite.personal() && invite.rightsRevision() < removedRevision;
    }
}
