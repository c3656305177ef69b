package dev.gatehouse.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.AccessResult;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.UpgradeStatus;
import dev.gatehouse.kit.rest.CallerRegistry;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.runtime.concurrent.SharedBatcher;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Calls workspace-service. A refusal is rethrown as it is, and any other failure becomes a 503. */
@Singleton
public class WorkspaceService implements CallerRegistry {
    private final WorkspaceApi api;
    private final SharedBatcher<WorkspaceId, AccessQuestion, AccessResult> questions =
            new SharedBatcher<>(this::askAll, this::ask);

    private final SharedBatcher<ChannelRef, ChannelQuestion, ChannelAnswer> channelQuestions =
            new SharedBatcher<>(this::askAllInChannels, question -> call(api -> api.authorizeInChannel(question)));

    WorkspaceService(@RestClient WorkspaceApi api) {
        this.api = api;
    }

    public <T> T call(Function<WorkspaceApi, T> request) {
        try {
            return request.apply(api);
        } catch (RuntimeException e) {
            throw ApiException.ofFailedCall("workspace-service", e);
        }
    }

    public void run(Consumer<WorkspaceApi> request) {
        call(api -> {
            request.accept(api);
            return api;
        });
    }

    /** Checks that the caller may take the action, and throws workspace-service's refusal if not. */
    public AccessAnswer authorize(Caller caller, WorkspaceId workspace, Action action) {
        return questions
                .call(workspace, new AccessQuestion(caller.actor(), workspace, action, null))
                .orThrow();
    }

    /** Checks that the caller may act in the channel, and throws workspace-service's refusal if not. */
    public ChannelAnswer authorize(ChannelQuestion question) {
        return channelQuestions.call(question.channel(), question);
    }

    /** Throws 503 {@code upgrade_in_progress} while pods of the previous release are running. */
    public void requireUpgradeFinished() {
        callNewRoute(WorkspaceApi::upgrade).requireFinished();
    }

    /** Calls a route that the previous release lacks. If one of its pods answers, throws 503 {@code upgrade_in_progress}. */
    public <T> T callNewRoute(Function<WorkspaceApi, T> request) {
        return callIfServed(api -> List.of(request.apply(api))).stream()
                .findFirst()
                .orElseThrow(UpgradeStatus::unfinished);
    }

    @Override
    public boolean tryRecord(List<Caller> callers) {
        return call(api -> requireNonNullElse(api.record(/* nowait= */ true, callers), Success.OK))
                .success();
    }

    @Override
    public void requireNotPlatformBanned(Actor actor) {
        run(api -> api.requireNotPlatformBanned(actor));
    }

    /** A pod that lacks the route is of a release under which nobody can be erased. */
    @Override
    public void requireNotErased(Actor actor) {
        callIfServed(api -> {
            api.requireNotErased(actor);
            return List.of();
        });
    }

    /** Calls a route that takes a batch. Returns an empty list if the pod that answers is too old to have the route. */
    <T> List<T> callIfServed(Function<WorkspaceApi, List<T>> request) {
        try {
            return call(request);
        } catch (ApiException e) {
            if (Causes.of(e, RouteMissing.class).findAny().isPresent()) {
                return List.of();
            }
            throw e;
        }
    }

    private List<Optional<AccessResult>> askAll(List<AccessQuestion> batch) {
        return callIfServed(api -> api.authorizeShared(batch)).stream()
                .map(Optional::of)
                .toList();
    }

    private List<Optional<ChannelAnswer>> askAllInChannels(List<ChannelQuestion> batch) {
        return callIfServed(api -> api.authorizeInChannels(batch)).stream()
                .map(result -> Optional.ofNullable(result.allowed()))
                .toList();
    }

    private AccessResult ask(AccessQuestion question) {
        return new AccessResult(call(api -> api.authorize(question)), null);
    }
}
