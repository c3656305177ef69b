package dev.gatehouse.kit.rest;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.concurrent.Limiter;
import dev.gatehouse.runtime.concurrent.Shares;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Duration;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Lets one user's reads use at most half of the connection pool. Further ones queue here, so that they do not queue for
 * a connection ahead of other users' requests. Calls to {@code /internal} have no user, and pass.
 */
@ApplicationScoped // Created lazily, because Quarkus creates filters before the settings exist.
class ReadShares {
    /* Each waiting read holds one of the service's 200 threads. */
    private static final int MAX_WAITING = 128;
    private static final int MAX_WAITING_PER_USER = 64;
    private static final Duration MAX_WAIT = Duration.ofSeconds(3);

    private static final Pattern LIST_OR_SEARCH = Pattern.compile("/access/v1/search/.*|.*/list/?");
    private static final Pattern OTHER_POSTED_READ = Pattern.compile("/access/.*|.*/(get|hidden-users)/?");
    private static final String TURN = ReadShares.class.getName();

    /* A queue lives for as long as one of its permits or waiters refers to it. */
    private final Cache<UserId, Limiter> queues =
            Caffeine.newBuilder().weakValues().build();
    private final Shares<UserId> waiters = new Shares<>(MAX_WAITING);
    private final CurrentCaller current;
    private final int atOnce;

    ReadShares(CurrentCaller current, @ConfigProperty(name = "quarkus.datasource.jdbc.max-size") int connections) {
        this.current = current;
        this.atOnce = Math.max(1, connections / 2);
    }

    private record Turn(Limiter queue, Limiter.Permit permit) {}

    /** A back end checks and reads for all of its users at once, so only its lists and searches count. */
    static boolean counts(String method, String path, boolean backEnd) {
        return LIST_OR_SEARCH.matcher(path).matches()
                || (!backEnd
                        && (method.equals(HttpMethod.GET)
                                || OTHER_POSTED_READ.matcher(path).matches()));
    }

    /* The priority puts this filter after Authentication. */
    @ServerRequestFilter(priority = Priorities.USER + 1)
    void begin(ContainerRequestContext request) {
        current.ifVerified()
                .map(Caller::actor)
                .filter(actor ->
                        counts(request.getMethod(), request.getUriInfo().getPath(), actor.platformService()))
                .ifPresent(actor -> request.setProperty(TURN, awaitTurn(actor)));
    }

    /** This runs for a refusal too, and before the answer is written. */
    @ServerResponseFilter
    void end(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getProperty(TURN) instanceof Turn turn) {
            turn.permit().close();
            if (response.getEntity() instanceof StreamingOutput answer) {
                response.setEntity(new AnswerInTurns(answer, turn.queue()));
            }
        }
    }

    private Turn awaitTurn(Actor actor) {
        boolean backEnd = actor.platformService();
        Limiter queue = queues.get(
                actor.id(),
                user -> new Limiter(
                        "your reads", atOnce, backEnd ? Limiter.ANY_NUMBER : MAX_WAITING_PER_USER, MAX_WAIT));
        return new Turn(queue, backEnd ? queue.take() : queue.takeWaitingIn(waiters, actor.id(), MAX_WAITING_PER_USER));
    }
}
