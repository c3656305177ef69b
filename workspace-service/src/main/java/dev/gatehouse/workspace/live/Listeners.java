package dev.gatehouse.workspace.live;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.OpaqueId;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.internal.ChannelAction;
import dev.gatehouse.common.internal.ListenRequest;
import dev.gatehouse.common.internal.Sight;
import dev.gatehouse.common.internal.SightQuestion;
import dev.gatehouse.common.model.Scope;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.common.rest.FirstRequests;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.Rank;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.Standings;
import dev.gatehouse.workspace.access.Subject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

@Singleton
class Listeners {
    private final FirstRequests firstRequests;
    private final Access access;
    private final ChannelAccess channelAccess;
    private final Standings standings;

    Listeners(FirstRequests firstRequests, Access access, ChannelAccess channelAccess, Standings standings) {
        this.firstRequests = firstRequests;
        this.access = access;
        this.channelAccess = channelAccess;
        this.standings = standings;
    }

    Venue open(ListenRequest request) {
        Actor actor = request.caller().actor();
        if (request.channel() != null) {
            ChannelStanding standing = channelAccess.require(actor, request.channel(), ChannelAction.VIEW);
            return new Venue(standing.workspace(), standing.channel());
        }
        firstRequests.record(request.caller());
        access.requireNotPlatformBanned(actor);
        return request.workspaceId() == null
                ? Venue.PLATFORM
                : Venue.of(access.require(actor, request.workspaceId(), Action.READ)
                        .workspace());
    }

    /** In the order asked. Someone in a private room knows that it exists, so they are told of their ban. */
    List<Sight> check(List<SightQuestion> questions) {
        Iterator<Optional<Standing>> inWorkspaces =
                standings.inWorkspaces(about(Scope.WORKSPACE, questions), null).iterator();
        Iterator<Optional<ChannelStanding>> inChannels =
                standings.inChannels(about(Scope.CHANNEL, questions), null).iterator();
        List<Sight> sights = new ArrayList<>();
        for (SightQuestion question : questions) {
            sights.add(
                    question.venue().scope() == Scope.CHANNEL
                            ? inChannels
                                    .next()
                                    .map(standing -> sight(
                                            AccessPolicy.ban(standing.inWorkspace())
                                                    .or(() -> ChannelPolicy.refusal(standing, ChannelAction.VIEW)),
                                            standing.inWorkspace()))
                                    .orElse(new Sight(Reason.CHANNEL_NOT_FOUND, false, false))
                            : inWorkspaces
                                    .next()
                                    .map(standing -> sight(AccessPolicy.refusal(standing, Action.READ), standing))
                                    .orElse(new Sight(Reason.WORKSPACE_NOT_FOUND, false, false)));
        }
        return sights;
    }

    private static List<Standings.Question> about(Scope scope, List<SightQuestion> questions) {
        return questions.stream()
                .filter(question -> question.venue().scope() == scope)
                .map(question -> new Standings.Question(
                        Subject.caller(question.actor()),
                        new OpaqueId(question.venue().scopeId())))
                .toList();
    }

    private static Sight sight(Optional<ApiException> refusal, Standing user) {
        return new Sight(refusal.map(ApiException::reason).orElse(null), user.administers(), user.rank() == Rank.GUEST);
    }
}
