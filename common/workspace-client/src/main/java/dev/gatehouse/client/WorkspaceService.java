package dev.gatehouse.client;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.AccessResult;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.kit.rest.CallerRegistry;
import dev.gatehouse.runtime.concurrent.Batcher;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Calls workspace-service. A refusal is rethrown as it is, and any other failure becomes a 503. */
@Singleton
public class WorkspaceService implements CallerRegistry {
    private final WorkspaceApi api;
    /* A question waits for no lock, so those of all workspaces share a call. */
    private final Batcher<Boolean, AccessQuestion, AccessResult<AccessAnswer>> questions =
            Batcher.overtaking((all, batch) -> call(api -> api.authorize(batch)));
    private final Batcher<Boolean, ChannelQuestion, AccessResult<ChannelAnswer>> channelQuestions =
            Batcher.overtaking((all, batch) -> call(api -> api.authorizeInChannels(batch)));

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
        return authorize(new AccessQuestion(caller.actor(), workspace, action, null));
    }

    public AccessAnswer authorize(AccessQuestion question) {
        return questions.call(true, question).orThrow();
    }

    /** Checks that the caller may act in the channel, and throws workspace-service's refusal if not. */
    public ChannelAnswer authorize(ChannelQuestion question) {
        return channelQuestions.call(true, question).orThrow();
    }

    @Override
    public boolean tryRecord(List<Caller> callers) {
        return call(api -> api.record(callers)).success();
    }

    @Override
    public void requireNotPlatformBanned(Actor actor) {
        run(api -> api.requireNotPlatformBanned(actor));
    }

    @Override
    public void requireNotErased(Actor actor) {
        run(api -> api.requireNotErased(actor));
    }
}
