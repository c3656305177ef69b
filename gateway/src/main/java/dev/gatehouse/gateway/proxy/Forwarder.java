package dev.gatehouse.gateway.proxy;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.gateway.contract.Route;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the connections to the services. Each service has its own pool, and so do uploads, so none can starve another. */
@Singleton
public class Forwarder {
    private static final int CONNECT_TIMEOUT_MS = 1000;
    // Shorter than the shutdown delay, so that no idle connection still leads to a replica that has stopped.
    private static final int KEEP_ALIVE_SECONDS = 3;

    /* Waiting longer for a connection would leave too little of the deadline for the work. */
    private static final int MAX_QUEUE_MS = 1500;

    private final Map<Route.Service, BodyBudget> budgets = Stream.of(Route.Service.values())
            .collect(Collectors.toMap(Function.identity(), service -> new BodyBudget()));
    private final ServiceUrls urls;
    private final Vertx vertx;
    private final HttpClient client;
    private final HttpClient uploadClient;

    Forwarder(ServiceUrls urls, Vertx vertx) {
        this.urls = urls;
        this.vertx = vertx;
        this.client = client(200, 1000, Duration.ofSeconds(30));
        this.uploadClient = client(16, 64, Exchange.UPLOAD_DEADLINE);
    }

    public Future<Void> forward(HttpServerRequest request, Route route, String target, @Nullable Actor sender) {
        URI service = switch (route.service()) {
            case WORKSPACE -> urls.workspaceServiceUrl();
            case MODERATION -> urls.moderationServiceUrl();
            case INVITE -> urls.inviteServiceUrl();
            case GATEWAY -> throw new IllegalArgumentException("The gateway answers this route itself");
        };
        RequestOptions options = new RequestOptions()
                .setAbsoluteURI(service.toString())
                .setMethod(request.method())
                .setURI(target);
        return new Exchange(vertx, request, route, requireNonNull(budgets.get(route.service())), sender)
                .run(() -> route.upload()
                        ? answers(service).compose(up -> uploadClient.request(options))
                        : client.request(options.setConnectTimeout(MAX_QUEUE_MS)));
    }

    /** An upload may take long, so a service that is down is found out first, within the usual deadline. */
    private Future<Void> answers(URI service) {
        RequestOptions probe = new RequestOptions()
                .setAbsoluteURI(service.toString())
                .setMethod(HttpMethod.HEAD)
                .setURI("/")
                .setIdleTimeout(Exchange.DEADLINE.toMillis());
        return client.request(probe)
                .compose(HttpClientRequest::send)
                .timeout(Exchange.DEADLINE.toMillis(), TimeUnit.MILLISECONDS)
                .mapEmpty();
    }

    private HttpClient client(int connections, int waitingRequests, Duration maxSilence) {
        return vertx.createHttpClient(
                options().setIdleTimeout((int) maxSilence.toSeconds()),
                new PoolOptions().setHttp1MaxSize(connections).setMaxWaitQueueSize(waitingRequests));
    }

    static HttpClientOptions options() {
        return new HttpClientOptions().setConnectTimeout(CONNECT_TIMEOUT_MS).setKeepAliveTimeout(KEEP_ALIVE_SECONDS);
    }
}
