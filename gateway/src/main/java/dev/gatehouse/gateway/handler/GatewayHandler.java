package dev.gatehouse.gateway.handler;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Dialect;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.internal.JoinLinks;
import dev.gatehouse.gateway.auth.Cors;
import dev.gatehouse.gateway.auth.Tokens;
import dev.gatehouse.gateway.limit.RateLimits;
import dev.gatehouse.gateway.live.EventStreams;
import dev.gatehouse.gateway.pages.Pages;
import dev.gatehouse.gateway.pages.Resource;
import dev.gatehouse.gateway.proxy.Forwarder;
import dev.gatehouse.gateway.proxy.Sender;
import dev.gatehouse.gateway.reference.ApiReference;
import dev.gatehouse.gateway.routing.RequestPath;
import dev.gatehouse.gateway.routing.Route;
import dev.gatehouse.gateway.routing.RouteTable;
import dev.gatehouse.gateway.socket.EngineIo;
import dev.gatehouse.runtime.operation.Requests;
import dev.gatehouse.runtime.settings.ThisModule;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Handles every request on the public port: serves it here, or forwards it to a service. */
@Singleton
class GatewayHandler {
    private final String about =
            "{\"name\":\"Gatehouse\",\"version\":\"" + ThisModule.version() + "\",\"docs\":\"/docs\"}";
    private final RouteTable routes;
    private final ApiReference reference;
    private final Cors cors;
    private final RateLimits limits;
    private final Tokens tokens;
    private final Forwarder forwarder;
    private final EventStreams streams;
    private final AuthzenMetadata metadata;
    private final EngineIo sockets;
    private final ErrorWriter errors;
    private final Pages pages;

    GatewayHandler(
            RouteTable routes,
            ApiReference reference,
            Cors cors,
            RateLimits limits,
            Tokens tokens,
            Forwarder forwarder,
            EventStreams streams,
            AuthzenMetadata metadata,
            EngineIo sockets,
            ErrorWriter errors,
            Pages pages) {
        this.pages = pages;
        this.routes = routes;
        this.reference = reference;
        this.cors = cors;
        this.limits = limits;
        this.tokens = tokens;
        this.forwarder = forwarder;
        this.streams = streams;
        this.metadata = metadata;
        this.sockets = sockets;
        this.errors = errors;
    }

    // This handler comes before all of Quarkus's own routes, so that nothing else answers on the public port.
    void install(@Observes Router router) {
        router.route().order(Requests.ROUTE_ORDER + 1).handler(context -> {
            // Do not chain pause(): it returns the request inside Quarkus's wrapper. A handler set on that inner
            // request would keep the graceful shutdown from seeing the request end.
            HttpServerRequest request = context.request();
            request.pause();
            request.response().putHeader("X-Content-Type-Options", "nosniff");
            Future.succeededFuture(request)
                    .compose(this::serve)
                    .onFailure(failure -> errors.write(request, failure))
                    .onComplete(done -> errors.drain(request));
        });
    }

    private Future<Void> serve(HttpServerRequest request) {
        if (cors.handle(request)) {
            return Future.succeededFuture();
        }
        if ("/".equals(request.path())) {
            return answerHealthCheck(request);
        }
        RequestPath path = RequestPath.parse(requireNonNullElse(request.path(), ""));
        String target = path.encoded(request.query());
        if (path.segments().equals(List.of("socket.io"))) {
            Requests.nameRoute("/socket.io");
            return sockets.serve(request);
        }
        String method = request.method().equals(HttpMethod.HEAD)
                ? "GET"
                : request.method().name();
        Resource own = reference.at(path).or(() -> pages.at(path)).orElse(null);
        if (own != null) {
            if (!method.equals(own.method())) {
                throw methodNotAllowed(request, Stream.of(own.method()));
            }
            Requests.nameRoute(own.template());
            limits.countAnonymous(request);
            return own.handler().apply(request);
        }
        List<Route> candidates = routes.at(path);
        Route route = candidates.stream()
                .filter(candidate -> candidate.method().equals(method))
                .findFirst()
                .orElseThrow(() -> methodNotAllowed(request, candidates.stream().map(Route::method)));
        Requests.nameRoute(route.template());
        request.headers().remove(JoinLinks.HEADER);
        if (route.service() == Route.Service.INVITE) {
            pages.joinUrl(request).ifPresent(url -> request.headers().set(JoinLinks.HEADER, url));
        }
        boolean ours = route.service() == Route.Service.GATEWAY;
        if (!route.needsToken()) {
            Sender sender = new Sender(Sender.Kind.ADDRESS, limits.countAnonymous(request));
            route.fields().checkQuery(target);
            return ours ? metadata.send(request) : forwarder.forward(request, route, target, sender);
        }
        return tokens.authenticate(request, Dialect.of(target)).compose(caller -> {
            route.fields().checkQuery(target);
            return ours
                    ? streams.open(request, caller, path.segments().get(1))
                    : forwarder.forward(request, route, target, Sender.of(caller.actor()));
        });
    }

    /** A load balancer's health check is not rate-limited, because a 429 would take the gateway out of rotation. */
    private Future<Void> answerHealthCheck(HttpServerRequest request) {
        if (!request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD)) {
            throw methodNotAllowed(request, Stream.of("GET"));
        }
        Requests.nameRoute("/");
        return request.response()
                .putHeader("Cache-Control", "no-store")
                .putHeader("Content-Type", "application/json; charset=UTF-8")
                .end(about);
    }

    private static ApiException methodNotAllowed(HttpServerRequest request, Stream<String> methods) {
        String allowed = methods.collect(Collectors.joining(", "));
        request.response().putHeader("Allow", allowed);
        return Reason.METHOD_NOT_ALLOWED.because("This route takes " + allowed + ".");
    }
}
