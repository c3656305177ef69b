package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.WorkspaceSettings;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides what one user may do in one workspace, read at one instant.
 *
 * @param rightsRevision the workspace's counter of demotions, removals and bans
 * @param known whether Gatehouse has ever seen the user
 * @param role null if the user is not a member
 * @param everMember whether the user is or has been a member
 * @param ban set even if the user's platform role exempts them from it, as is {@code timeout}
 * @param erasedToken whether the user is the caller, and their token is from before their erasure
 */
public record Standing(
        WorkspaceId workspace,
        WorkspaceSettings settings,
        long rightsRevision,
        Actor user,
        boolean known,
        @Nullable Role role,
        boolean everMember,
        @Nullable SanctionNotice ban,
        @Nullable SanctionNotice timeout,
        @Nullable SanctionNotice platformBan,
        boolean erasedToken) {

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

    /** Whether the user is a platform service and no platform admin. Whatever its role here, it neither sanctions nor reviews. */
    public boolean isBackEnd() {
        return user.platformService() && !user.platformAdmin();
    }

    public boolean administers() {
        return rank().isAtLeast(Rank.ADMIN) && !isBackEnd();
    }

    /** Whether the user sees every channel and every present or former member. Reasons and invites need {@link #administers}. */
    public boolean readsAsAdmin() {
        return administers() || user.platformService();
    }

    public boolean seesEmails() {
        return readsAsAdmin() || rank().isAtLeast(Rank.of(settings.whoCanSeeEmails()));
    }

    /** Returns someone's address as this user may see it, which is empty if the workspace hides it from them. */
    public @Nullable String emailOf(UserId other, @Nullable String email) {
        return seesEmails() || other.equals(userId()) ? email : "";
    }

    /** Returns someone's picture as this user may see it. A Gravatar's URL holds a hash of the address, so it is hidden with that. */
    public @Nullable String pictureOf(UserId other, @Nullable String url) {
        return seesEmails() || other.equals(userId()) || url == null || !url.contains("gravatar.com/") ? url : null;
    }

    /**
     * Whether the user is an unsanctioned owner. Such an owner may lift any timeout or channel ban that no platform
     * admin imposed. Otherwise a sanction could become impossible to lift, for example after its target is promoted.
     */
    public boolean mayOverrule() {
        return role == Role.OWNER
                && !isBackEnd()
                && !erasedToken
                && !isPlatformBanned()
                && !isBanned()
                && !isTimedOut();
    }

    /**
     * Returns the user's role, or throws {@code user_not_found} if they are not a member. Use it on a request's target.
     */
    public Role memberRole() {
        if (role == null) {
            throw Reason.USER_NOT_FOUND.because("user_id is not a member of this workspace.");
        }
        return role;
    }
}
