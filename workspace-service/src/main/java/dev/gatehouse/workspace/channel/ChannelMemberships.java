package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.RankRules;
import dev.gatehouse.workspace.access.Standing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins, leaves, adds to and removes from channels. Each method is one transaction, and repeating it changes no
 * membership.
 */
@ApplicationScoped
@Transactional
public class ChannelMemberships {
    private final ChannelAccess access;
    private final ChannelRoster roster;
    private final IdempotencyKeys keys;

    ChannelMemberships(ChannelAccess access, ChannelRoster roster, IdempotencyKeys keys) {
        this.access = access;
        this.roster = roster;
        this.keys = keys;
    }

    static void requireAddable(String field, ChannelStanding target) {
        if (!target.inWorkspace().known() && target.userId().hasStrayCharacters()) {
            throw ApiException.malformedId(field);
        }
        if (!target.inWorkspace().isMember()) {
            throw Reason.TARGET_NOT_MEMBER.because(field + " is not a member of this workspace.");
        }
        if (target.isBanned()) {
            throw Reason.BANNED.because(field + " is banned from this channel.");
        }
    }

    void join(Actor caller, ChannelRef channel) {
        roster.join(access.lockAndRequire(caller, channel, ChannelAction.JOIN));
    }

    void leave(Actor caller, ChannelRef channel) {
        roster.remove(
                access.lockAndRequire(caller, channel, ChannelAction.LEAVE),
                List.of(caller.id()),
                ChannelMemberEvent.Cause.LEFT);
    }

    void add(Actor caller, ChannelRef channel, UserId user, @Nullable IdempotencyKey key) {
        ChannelStanding actor = access.lockAndRequire(caller, channel, ChannelAction.ADD_MEMBER);
        keys.once(key, () -> addAs(actor, user));
    }

    private void addAs(ChannelStanding actor, UserId user) {
        ChannelStanding target = access.standingOf(user, actor.channel());
        requireAddable("user_id", target);
        Standing adder = actor.inWorkspace();
        // A refusal would tell the caller of the block, so the request succeeds and does nothing.
        if (adder.administers() || adder.user().hasPlatformRole() || !roster.isBlockedBy(adder, user)) {
            roster.add(actor.userId(), target, !actor.inChannel());
        }
    }

    void remove(Actor caller, ChannelRef channel, UserId user) {
        if (user.equals(caller.id())) {
            leave(caller, channel);
            return;
        }
        ChannelStanding actor = access.lockAndRequire(caller, channel, ChannelAction.REMOVE_MEMBER);
        ChannelStanding target = access.standingOf(user, actor.channel());
        if (!target.inChannel()) {
            throw Reason.USER_NOT_FOUND.because("user_id is not in this channel.");
        }
        RankRules.requireMayRemove(actor, target);
        roster.remove(actor, List.of(user), ChannelMemberEvent.Cause.REMOVED);
    }

    /**
     * Removes a user from a channel's Socket.IO room, and from the channel if they are in it. Unlike {@link #remove},
     * it accepts a target who only listens to the channel or has just been banned from it.
     */
    public void kick(Actor caller, ChannelRef channel, UserId user) {
        ChannelStanding actor = access.lockAndRequire(caller, channel, ChannelAction.MODERATE);
        ChannelStanding target = access.standingOf(user, actor.channel());
        if (user.equals(caller.id())) {
            throw Reason.SELF_TARGET.because("user_id is your own. Name someone else.");
        }
        if (!target.inWorkspace().everMember()) {
            throw Reason.TARGET_NOT_MEMBER.because("user_id has never been a member of this workspace.");
        }
        AccessPolicy.raise(RankRules.refusalToSanction(actor, target));
        if (target.inChannel()) {
            roster.remove(actor, List.of(user), ChannelMemberEvent.Cause.REMOVED);
        } else {
            roster.publishKick(caller.id(), target);
        }
    }
}
