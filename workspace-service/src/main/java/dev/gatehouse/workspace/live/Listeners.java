package dev.gatehouse.workspace.live;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ListenRequest;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.internal.VisibilityQuestion;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.rest.ProfileRecorder;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** Checks rights for the gateway's live connections, when one opens and while it receives events. */
@Singleton
class Listeners {
    private final ProfileRecorder profileRecorder;
    private final Access access;
    private final ChannelAccess channelAccess;
    private final StandingReader standings;

    Listeners(ProfileRecorder profileRecorder, Access access, ChannelAccess channelAccess, StandingReader standings) {
        this.profileRecorder = profileRecorder;
        this.access = access;
        this.channelAccess = channelAccess;
        this.standings = standings;
    }

    Scope open(ListenRequest request) {
        Actor actor = request.caller().actor();
        if (request.channel() != null) {
            ChannelStanding standing = channelAccess.require(actor, request.channel(), ChannelAction.VIEW);
            return new Scope(standing.workspace(), standing.channel());
        }
        profileRecorder.record(request.caller());
        access.requireNotPlatformBanned(actor);
        return request.workspaceId() == null
                ? Scope.PLATFORM
                : Scope.of(access.require(actor, request.workspaceId(), Action.READ)
                        .workspace());
    }

    /**
     * Returns what each listener may see now, in the order asked. A listener in a private channel already knows that it
     * exists, so a workspace ban is reported as a ban and not as an unknown channel.
     */
    List<Visibility> check(List<VisibilityQuestion> questions) {
        Iterator<Optional<Standing>> inWorkspaces = standings
                .inWorkspaces(about(/* channels= */ false, questions), null)
                .iterator();
        Iterator<Optional<ChannelStanding>> inChannels = standings
                .inChannels(about(/* channels= */ true, questions), null)
                .iterator();
        List<Visibility> visibilities = new ArrayList<>();
        for (VisibilityQuestion question : questions) {
            visibilities.add(
                    question.scope().channelId() != null
                            ? inChannels
                                    .next()
                                    .map(standing -> visibility(
                                            AccessPolicy.ban(standing.inWorkspace())
                                                    .or(() -> ChannelPolicy.refusal(standing, ChannelAction.VIEW)),
                                            standing.inWorkspace()))
                                    .orElse(Visibility.refused(Reason.CHANNEL_NOT_FOUND))
                            : inWorkspaces
                                    .next()
                                    .map(standing -> visibility(AccessPolicy.refusal(standing, Action.READ), standing))
                                    .orElse(Visibility.refused(Reason.WORKSPACE_NOT_FOUND)));
        }
        return visibilities;
    }

    private static List<StandingReader.Question> about(boolean channels, List<VisibilityQuestion> questions) {
        return questions.stream()
                .filter(question -> (question.scope().channelId() != null) == channels)
                .map(question -> new StandingReader.Question(
                        Subject.caller(question.actor()),
                        new OpaqueId(question.scope().id())))
                .toList();
    }

    private static Visibility visibility(Optional<ApiException> refusal, Standing user) {
        return new Visibility(
                refusal.map(ApiException::reason).orElse(null),
                user.administers(),
                user.rank() == Rank.GUEST,
                user.isBackEnd() ? Rank.OUTSIDER : user.rank(),
                user.user().platformService());
    }
}
