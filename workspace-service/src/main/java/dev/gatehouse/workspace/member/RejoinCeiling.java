package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.model.Role;
import org.jspecify.annotations.Nullable;

/** A user's last demotion and last removal or ban, dated by the workspace's rights revision. */
public record RejoinCeiling(@Nullable Role demotedTo, long demotedRevision, long removedRevision) {
    public static final RejoinCeiling NONE = new RejoinCeiling(null, 0, 0);

    /** An old link undoes nothing. */
    public Role limit(Role invited, long inviteRevision) {
        Role role = invited;
        if (demotedTo != null && inviteRevision < demotedRevision) {
            role = role.atMost(demotedTo);
        }
        return inviteRevision < removedRevision ? role.atMost(Role.MEMBER) : role;
    }
}
