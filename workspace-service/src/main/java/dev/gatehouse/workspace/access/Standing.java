package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import dev.gatehouse.contract.sanction.Until;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what one user may do in one workspace, read at one instant.
 *
 * @param known whether Gatehouse has ever seen the user
 * @param role null for someone who is no member
 * @param everMember whether they are a member or have been one
 * @param ban set even where the user's platform role exempts them from it, and so is {@code timeout}
 */
public record Standing(
        WorkspaceId workspace,
        WorkspaceSettings settings,
        long rightsRevision,
        Actor user,
        boolean known,
        @Nullable Role role,
        boolean everMember,
        @Nullable Until ban,
        @Nullable Until timeout,
        @Nullable Until platformBan) {

    public UserId userId() {
        return user.id();
    }

    public boolean isMember() {
        return role != null;
    }

    public boolean isBanned() {
        return ban != null && !user.hasPlatformRole();
    }

    public boolean isTimedOut() {
        return timeout != null && !user.hasPlatformRole();
    }

    public boolean isPlatformBanned() {
        return platformBan != null;
    }

    public Rank rank() {
        return Rank.of(user.platformAdmin(), role);
    }

    public boolean administers() {
        return rank().isAtLeast(Rank.ADMIN);
    }

    /** So that nothing is stuck, an owner may lift any timeout or channel ban here that no platform admin imposed. */
    public boolean mayOverrule() {
        return role == Role.OWNER && !isPlatformBanned() && !isBanned() && !isTimedOut();
    }

    /** For a user who is the target of a route that acts on members. */
    public Role memberRole() {
        if (role == null) {
            throw Reason.USER_NOT_FOUND.because("user_id is not a member of this workspace.");
        }
        return role;
    }
}
