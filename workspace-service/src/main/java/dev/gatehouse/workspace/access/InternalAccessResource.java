package dev.gatehouse.workspace.access;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.AccessResult;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.ChannelResult;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Internal
@Path("/internal/access")
public class InternalAccessResource {
    private final Access access;
    private final ChannelAccess channelAccess;
    private final StandingReader standings;

    InternalAccessResource(Access access, ChannelAccess channelAccess, StandingReader standings) {
        this.standings = standings;
        this.channelAccess = channelAccess;
        this.access = access;
    }

    @POST
    @Path("/authorize")
    public AccessAnswer authorize(AccessQuestion question) {
        Standing actor = access.require(question.actor(), question.workspaceId(), question.action());
        UserId target = question.target();
        return answer(actor, target == null ? null : statusOf(access.standingOf(target, actor.workspace())));
    }

    @POST
    @Path("/authorize-shared")
    public List<AccessResult> authorizeShared(List<AccessQuestion> questions) {
        List<Optional<Standing>> found = standings.inWorkspaces(
                questions.stream()
                        .map(question ->
                                new StandingReader.Question(Subject.caller(question.actor()), question.workspaceId()))
                        .toList(),
                null);
        return IntStream.range(0, questions.size())
                .mapToObj(i -> result(found.get(i), questions.get(i).action()))
                .toList();
    }

    @POST
    @Path("/channel")
    public ChannelAnswer authorizeInChannel(ChannelQuestion question) {
        ChannelStanding actor = channelAccess.require(question.actor(), question.channel(), actionOf(question));
        if (question.ownerOnly()) {
            ChannelPolicy.requireOwnerIfOwned(actor);
        }
        return answer(actor);
    }

    @POST
    @Path("/channel-shared")
    public List<ChannelResult> authorizeInChannels(List<ChannelQuestion> questions) {
        List<Optional<ChannelStanding>> found = standings.inChannels(
                questions.stream()
                        .map(question ->
                                new StandingReader.Question(Subject.caller(question.actor()), question.channel()))
                        .toList(),
                null);
        return IntStream.range(0, questions.size())
                .mapToObj(i -> result(found.get(i), questions.get(i)))
                .toList();
    }

    @POST
    @Path("/platform-admin")
    public void requirePlatformAdmin(Actor actor) {
        access.requirePlatformAdmin(actor);
    }

    @POST
    @Path("/not-banned")
    public void requireNotPlatformBanned(Actor actor) {
        access.requireNotPlatformBanned(actor);
    }

    @POST
    @Path("/not-erased")
    public void requireNotErased(Actor actor) {
        access.requireNotErased(actor);
    }

    private static AccessAnswer.TargetStatus statusOf(Standing target) {
        if (target.isMember()) {
            return AccessAnswer.TargetStatus.MEMBER;
        }
        return target.known() ? AccessAnswer.TargetStatus.NON_MEMBER : AccessAnswer.TargetStatus.UNKNOWN;
    }

    private static AccessResult result(Optional<Standing> actor, Action action) {
        Optional<ApiException> refusal = actor.isEmpty()
                ? Optional.of(ApiException.workspaceNotFound())
                : AccessPolicy.refusal(actor.get(), action);
        return refusal.map(error -> new AccessResult(null, error.body().error()))
                .orElseGet(() -> new AccessResult(answer(actor.orElseThrow(), null), null));
    }

    private static ChannelResult result(Optional<ChannelStanding> found, ChannelQuestion question) {
        return new ChannelResult(found.filter(actor -> !question.ownerOnly()
                        && ChannelPolicy.refusal(actor, actionOf(question)).isEmpty())
                .map(InternalAccessResource::answer)
                .orElse(null));
    }

    private static ChannelAction actionOf(ChannelQuestion question) {
        return requireNonNullElse(question.newerAction(), question.action());
    }

    private static ChannelAnswer answer(ChannelStanding actor) {
        return new ChannelAnswer(
                new Scope(actor.workspace(), actor.channel()),
                actor.channelCreatedAt(),
                actor.inWorkspace().administers(),
                actor.inWorkspace().user());
    }

    private static AccessAnswer answer(Standing actor, AccessAnswer.@Nullable TargetStatus target) {
        return new AccessAnswer(
                actor.administers(), AccessPolicy.invitableRoles(actor), actor.rightsRevision(), target, actor.user());
    }
}
