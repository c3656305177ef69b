package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelQuestion;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.util.List;

/** Checks rights in a channel. A change to a channel takes the lock of the channel's workspace. */
@ApplicationScoped
public class ChannelAccess {
    private final StandingReader standings;
    private final Access access;

    ChannelAccess(StandingReader standings, Access access) {
        this.standings = standings;
        this.access = access;
    }

    public ChannelStanding require(Actor actor, ChannelRef channel, ChannelAction action) {
        return ChannelPolicy.require(load(Subject.caller(actor), channel), action);
    }

    public ChannelStanding require(ChannelQuestion question) {
        return ChannelPolicy.require(
                load(Subject.caller(question.actor()), question.channel()), question.action(), question.ownerOnly());
    }

    @Transactional(TxType.MANDATORY)
    public ChannelStanding lockAndRequire(Actor actor, ChannelRef channel, ChannelAction action) {
        // The read before the lock finds the workspace, and stops a caller who will be refused from queueing.
        ChannelStanding found = Access.outsideTransaction(() -> require(actor, channel, action));
        if (!access.tryLock(found.workspace(), found.inWorkspace().user())) {
            throw ApiException.channelNotFound();
        }
        return require(actor, ChannelRef.of(found.channel()), action);
    }

    public ChannelStanding standingOf(UserId user, ChannelId channel) {
        return load(Subject.other(user), ChannelRef.of(channel));
    }

    /** Reads the users' standings in one query, and returns them in the order given. */
    public List<ChannelStanding> standingsOf(List<UserId> users, ChannelId channel) {
        return standings
                .inChannels(
                        users.stream()
                                .map(user -> new StandingReader.Question(Subject.other(user), ChannelRef.of(channel)))
                                .toList(),
                        null)
                .stream()
                .map(standing -> standing.orElseThrow(ApiException::channelNotFound))
                .toList();
    }

    private ChannelStanding load(Subject user, ChannelRef channel) {
        return standings
                .inChannels(List.of(new StandingReader.Question(user, channel)), null)
                .get(0)
                .orElseThrow(ApiException::channelNotFound);
    }
}
