package dev.gatehouse.runtime.operation;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.internal.About;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/**
 * The first handler of every request. It assigns the request id, logs the request, and closes the connection if it is
 * too old or the replica is shutting down.
 */
@Singleton
public class Requests {
    public static final String ID_HEADER = "X-Request-ID";
    public static final int ROUTE_ORDER = Integer.MIN_VALUE;

    private static final Logger LOG = Logger.getLogger("dev.gatehouse.requests");
    private static final String ID_KEY = "request_id";
    // Where Quarkus keeps a request's route for its metrics and spans.
    private static final String TEMPLATE_KEY = "UrlPathTemplate";
    private static final String UNMATCHED = "/UNMATCHED";
    private static final int SWITCHING_PROTOCOLS = 101;
    // These routes are not logged, because idle pods call them all the time.
    private static final List<String> QUIET_ROUTES = List.of("/internal/live/check", About.PATH);
    private static final Pattern PRINTABLE = Pattern.compile("[ -~]{1,200}");

    private final LogSettings settings;
    private final ConnectionAges ages;
    private volatile boolean draining;

    Requests(LogSettings settings, ConnectionAges ages) {
        this.settings = settings;
        this.ages = ages;
    }

    /** The id of the request being served, or a fresh one for a background job. */
    public static String currentId() {
        Object id = MDC.get(ID_KEY);
        return id == null ? Ulids.next() : id.toString();
    }

    /** Sets the route template for logs, metrics and spans. They never show the path, which may hold an invite code. */
    public static void nameRoute(String template) {
        Vertx.currentContext().putLocal(TEMPLATE_KEY, template);
    }

    void install(@Observes Router router) {
        router.route().order(ROUTE_ORDER).handler(this::begin);
    }

    void drain(@Observes ShutdownDelayInitiatedEvent event) {
        draining = true;
    }

    private void begin(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        String id = Optional.ofNullable(request.getHeader(ID_HEADER))
                .filter(PRINTABLE.asMatchPredicate())
                .orElseGet(Ulids::next);
        MDC.put(ID_KEY, id);
        request.headers().set(ID_HEADER, id);
        request.response().putHeader(ID_HEADER, id);
        nameRoute(UNMATCHED);
        Context context = Vertx.currentContext();
        long start = System.nanoTime();
        exchange.addHeadersEndHandler(headers -> {
            // Close an old or draining connection, or its client would keep sending requests to this replica even after
            // it has left the Kubernetes Service.
            if (request.version() != HttpVersion.HTTP_2
                    && request.response().getStatusCode() != SWITCHING_PROTOCOLS
                    && (draining || ages.isTooOld(request.connection()))) {
                request.response().putHeader("Connection", "close");
            }
            String route = context.getLocal(TEMPLATE_KEY);
            if (settings.requests() && QUIET_ROUTES.stream().noneMatch(quiet -> quiet.equals(route))) {
                MDC.put(ID_KEY, id);
                LOG.infof(
                        "%s %s %d in %d ms",
                        request.method(),
                        route,
                        request.response().getStatusCode(),
                        Duration.ofNanos(System.nanoTime() - start).toMillis());
            }
        });
        exchange.next();
    }
}
