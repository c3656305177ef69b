package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.MemberRoleChanged;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.RemoveCommand;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.naming.Name;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Leaving, removing members, changing roles and nicknames, and transferring ownership. Each method is one transaction.
 */
@ApplicationScoped
@Transactional
class Memberships {
    private final Access access;
    private final Roster roster;
    private final OwnerRules owners;

    Memberships(Access access, Roster roster, OwnerRules owners) {
        this.access = access;
        this.roster = roster;
        this.owners = owners;
    }

    void leave(Actor caller, WorkspaceId workspace) {
        roster.leave(access.lockAndRequire(caller, workspace, Action.LEAVE));
    }

    void remove(Actor caller, WorkspaceId workspace, UserId user, @Nullable String note) {
        if (user.equals(caller.id())) {
            removeSelf(caller, workspace);
            return;
        }
        Standing actor = access.lockAndRequire(caller, workspace, Action.REMOVE_MEMBER);
        Standing target = member(user, workspace);
        RankRules.requireMayRemove(actor, target);
        roster.remove(actor, List.of(target), note);
    }

    /** Removes the subject of a case. Unlike the route {@code members/remove}, it lets no owner remove another. */
    Outcome remove(RemoveCommand command) {
        Standing actor = access.lockAndConfirm(command.actor(), command.workspaceId(), Action.MANAGE_MEMBERS);
        Standing target = access.standingOf(command.userId(), actor.workspace());
        if (!target.isMember()) {
            throw target.isBanned()
                    ? SanctionKind.BAN.alreadyInForce()
                    : Reason.TARGET_NOT_MEMBER.because("The case's subject has left, so choose another action.");
        }
        AccessPolicy.raise(RankRules.refusalToSanction(actor, target));
        roster.remove(actor, List.of(target), command.note());
        return Outcome.APPLIED;
    }

    void changeRole(Actor caller, WorkspaceId workspace, UserId user, Role role) {
        Standing actor = access.lockAndRequire(caller, workspace, Action.MANAGE_MEMBERS);
        if (user.equals(caller.id())) {
            throw Reason.OWN_ROLE.because("user_id is your own. Nobody changes their own role.");
        }
        Standing target = member(user, workspace);
        RankRules.requireMayChangeRole(actor, target, role);
        if (role == Role.OWNER && target.role() != Role.OWNER) {
            owners.requireMayBecomeOwner(actor, target);
        }
        roster.changeRole(caller.id(), target, role, null);
    }

    void transferOwnership(Actor caller, WorkspaceId workspace, UserId user) {
        Standing actor = access.lockAndRequire(caller, workspace, Action.TRANSFER_OWNERSHIP);
        if (user.equals(caller.id())) {
            throw Reason.SELF_TARGET.because("user_id is your own. Name another member.");
        }
        Standing target = member(user, workspace);
        owners.requireMayBecomeOwner(actor, target);
        // A platform admin who is not an owner has no role to give up.
        boolean stepsDown = actor.role() == Role.OWNER;
        MemberRoleChanged.Transfer transfer =
                new MemberRoleChanged.Transfer(Ulids.next(), stepsDown ? caller.id() : null, user);
        roster.changeRole(caller.id(), target, Role.OWNER, transfer);
        if (stepsDown) {
            roster.changeRole(caller.id(), actor, Role.ADMIN, transfer);
        }
    }

    void rename(Actor caller, WorkspaceId workspace, UserId user, @Nullable Name name) {
        if (user.equals(caller.id())) {
            roster.rename(user, access.lockAndRequire(caller, workspace, Action.EDIT_OWN_PROFILE), name);
            return;
        }
        Standing actor = access.lockAndRequire(caller, workspace, Action.MANAGE_MEMBERS);
        Standing target = member(user, workspace);
        AccessPolicy.raise(RankRules.refusalToSanction(actor, target));
        roster.rename(caller.id(), target, name);
    }

    private void removeSelf(Actor caller, WorkspaceId workspace) {
        Standing self = access.lockAndRequire(
                caller,
                workspace,
                standing -> AccessPolicy.require(standing, standing.isMember() ? Action.LEAVE : Action.MANAGE_MEMBERS));
        if (self.memberRole() == Role.OWNER) {
            roster.requireNotLastOwner(self);
            throw Reason.OWN_ROLE.because("An owner cannot remove themselves. Use the leave route.");
        }
        roster.leave(self);
    }

    private Standing member(UserId user, WorkspaceId workspace) {
        Standing target = access.standingOf(user, workspace);
        target.memberRole();
        return target;
    }
}
