package dev.gatehouse.client;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.rest.CallerRegistry;
import dev.gatehouse.kit.rest.Success;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Calls workspace-service. A refusal is rethrown as it is, and any other failure becomes a 503. */
@Singleton
public class WorkspaceService implements CallerRegistry {
    private final WorkspaceApi api;

    WorkspaceService(@RestClient WorkspaceApi api) {
        this.api = api;
    }

    public <T> T call(Function<WorkspaceApi, T> request) {
        try {
            return request.apply(api);
        } catch (RuntimeException e) {
            throw Causes.of(e, ApiException.class)
                    .findFirst()
                    .orElseGet(() -> ApiException.unavailable("workspace-service", e));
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
        return call(api -> api.authorize(new AccessQuestion(caller.actor(), workspace, action, null)));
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
}
