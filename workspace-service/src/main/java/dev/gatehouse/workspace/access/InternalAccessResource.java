package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.AccessResult;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.kit.rest.Internal;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@Internal
@Path("/internal/access")
public class InternalAccessResource {
    private final Access access;
    private final StandingReader standings;

    InternalAccessResource(Access access, StandingReader standings) {
        this.standings = standings;
        this.access = access;
    }

    @POST
    @Path("/authorize")
    public List<AccessResult<AccessAnswer>> authorize(List<AccessQuestion> questions) {
        Iterator<Optional<Standing>> read = standings
                .inWorkspaces(
                        questions.stream()
                                .flatMap(InternalAccessResource::actorAndTarget)
                                .toList(),
                        null)
                .iterator();
        List<AccessResult<AccessAnswer>> answers = new ArrayList<>();
        for (AccessQuestion question : questions) {
            Optional<Standing> actor = read.next();
            Optional<Standing> target = question.target() == null ? Optional.empty() : read.next();
            answers.add(AccessResult.of(
                    () -> answer(question, actor.orElseThrow(ApiException::workspaceNotFound), target)));
        }
        return answers;
    }

    @POST
    @Path("/channel")
    public List<AccessResult<ChannelAnswer>> authorizeInChannels(List<ChannelQuestion> questions) {
        List<Optional<ChannelStanding>> actors = standings.inChannels(
                questions.stream()
                        .map(question ->
                                new StandingReader.Question(Subject.caller(question.actor()), question.channel()))
                        .toList(),
                null);
        return IntStream.range(0, questions.size())
                .mapToObj(i -> AccessResult.of(
                        () -> answer(questions.get(i), actors.get(i).orElseThrow(ApiException::channelNotFound))))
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

    private static Stream<StandingReader.Question> actorAndTarget(AccessQuestion question) {
        return Stream.concat(
                        Stream.of(Subject.caller(question.actor())),
                        Stream.ofNullable(question.target()).map(Subject::other))
                .map(subject -> new StandingReader.Question(subject, question.workspaceId()));
    }

    private static AccessAnswer.TargetStatus statusOf(Standing target) {
        if (target.isMember()) {
            return AccessAnswer.TargetStatus.MEMBER;
        }
        return target.known() ? AccessAnswer.TargetStatus.NON_MEMBER : AccessAnswer.TargetStatus.UNKNOWN;
    }

    private static ChannelAnswer answer(ChannelQuestion question, ChannelStanding actor) {
        ChannelPolicy.require(actor, question.action(), question.ownerOnly());
        return new ChannelAnswer(
                new Scope(actor.workspace(), actor.channel()),
                actor.channelCreatedAt(),
                actor.inWorkspace().administers(),
                actor.inWorkspace().user());
    }

    private static AccessAnswer answer(AccessQuestion question, Standing actor, Optional<Standing> target) {
        AccessPolicy.require(actor, question.action());
        return new AccessAnswer(
                actor.administers(),
                AccessPolicy.invitableRoles(actor),
                actor.rightsRevision(),
                target.map(InternalAccessResource::statusOf).orElse(null),
                actor.user());
    }
}
