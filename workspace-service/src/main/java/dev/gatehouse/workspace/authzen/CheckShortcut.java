package dev.gatehouse.workspace.authzen;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.rest.ProfileRecorder;
import dev.gatehouse.kit.rest.SmallBodies;
import dev.gatehouse.runtime.auth.TokenVerifier;
import dev.gatehouse.runtime.input.JsonBodies;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.runtime.operation.Requests;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Answers a back end's single checks about its users on the event loop, which halves their cost in this service. Any other
 * request, and any check whose asker is refused, goes on to {@link EvaluationResource}.
 */
@Singleton
class CheckShortcut {
    private static final Logger LOG = Logger.getLogger(CheckShortcut.class);
    private static final String PATH = "/access/v1/evaluation";

    private static final Pattern PLAIN_JSON = Pattern.compile("(?i)application/json(; ?charset=utf-8)?");

    private final TokenVerifier tokens;
    private final ProfileRecorder profiles;
    private final CheckQueue queue;
    private final JsonBodies bodies;
    private final Json json;

    CheckShortcut(TokenVerifier tokens, ProfileRecorder profiles, CheckQueue queue, ObjectMapper mapper, Json json) {
        this.tokens = tokens;
        this.profiles = profiles;
        this.queue = queue;
        this.bodies = new JsonBodies(mapper);
        this.json = json;
    }

    void install(@Observes Router router) {
        router.post(PATH).order(SmallBodies.ROUTE_ORDER + 1).handler(this::serve);
    }

    private void serve(RoutingContext exchange) {
        Future<Decision> decision;
        try {
            decision = tryDecide(exchange);
        } catch (ApiException malformed) {
            decision = null;
        }
        if (decision == null) {
            exchange.next();
            return;
        }
        Requests.nameRoute(PATH);
        decision.onSuccess(decided -> send(exchange.response(), decided)).onFailure(failure -> {
            // An outage is answered here, because a second try would wait for the database all over again.
            if (Outages.isOutage(failure)) {
                refuse(
                        exchange.response(),
                        failure instanceof ApiException full
                                ? full
                                : ApiException.unavailable("The database", failure));
            } else {
                exchange.next();
            }
        });
    }

    private void refuse(HttpServerResponse response, ApiException error) {
        if (error.isOutage()) {
            LOG.warnf("%s (%s)", error.getMessage(), Causes.root(error));
        }
        error.headers().forEach(response::putHeader);
        send(response.setStatusCode(error.reason().status()), error.body());
    }

    private void send(HttpServerResponse response, Record body) {
        response.putHeader("Content-Type", "application/json;charset=UTF-8").end(json.write(body));
    }

    /** Returns null if the request is not an ordinary check. */
    private @Nullable Future<Decision> tryDecide(RoutingContext exchange) {
        Buffer body = exchange.body().buffer();
        if (body == null || !isPlainJson(exchange.request().getHeader("Content-Type"))) {
            return null;
        }
        // Users' own checks are left out, because the queue runs one query for each user who asks.
        Optional<Caller> caller = tokens.cached(
                        TokenVerifier.bearerToken(exchange.request().getHeader("Authorization")))
                .filter(known ->
                        tokens.isForWarmUp(known) || (known.actor().platformService() && profiles.isRecorded(known)));
        if (caller.isEmpty()) {
            return null;
        }
        Evaluation evaluation =
                bodies.parse(body.getBytes(), null, EvaluationRequest.class).topLevel();
        if (evaluation.complete().subject().value().equals(caller.get().id().value())
                && !tokens.isForWarmUp(caller.get())) {
            return null;
        }
        return Future.fromCompletionStage(queue.decide(caller.get().actor(), evaluation), Vertx.currentContext());
    }

    private static boolean isPlainJson(@Nullable String contentType) {
        return contentType != null && PLAIN_JSON.matcher(contentType).matches();
    }
}
