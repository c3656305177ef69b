package dev.gatehouse.gateway.proxy;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.gateway.routing.Route;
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

/**
 * Forwards requests to the services. Each service has its own connection pool, and uploads have separate pools, so that
 * none can starve another.
 */
@Singleton
public class Forwarder {
    private static final int CONNECT_TIMEOUT_MS = 1000;
    // The keep-alive is shorter than the shutdown delay, so that no idle connection leads to a stopped replica.
    private static final int KEEP_ALIVE_SECONDS = 3;

    /* Waiting longer for a connection would leave too little of the deadline for the work. */
    private static final int MAX_QUEUE_MS = 1500;

    private static final int CONNECTIONS = 200;

    private final Map<Route.Service, Capacity> capacities = Stream.of(Route.Service.values())
            .collect(Collectors.toMap(
                    Function.identity(), service -> new Capacity(new BodyBudget(), new Transfers("downloads"))));
    private final Uploads uploads = new Uploads();
    private final ResponseBacklog unread = new ResponseBacklog();
    private final BodyChecks checks;
    private final ServiceUrls urls;
    private final Vertx vertx;
    private final HttpClient client;
    private final HttpClient uploadClient;

    Forwarder(ServiceUrls urls, Vertx vertx) {
        this.urls = urls;
        this.vertx = vertx;
        this.checks = new BodyChecks(vertx);
        // A request is known to be a download only once its response is arriving, so it stays in this pool. The pool
        // has extra connections for the downloads.
        this.client = client(CONNECTIONS + Transfers.AT_ONCE, 1000, Duration.ofSeconds(30));
        this.uploadClient = client(Transfers.AT_ONCE, Transfers.AT_ONCE, Exchange.UPLOAD_DEADLINE);
    }

    private record Capacity(BodyBudget bodies, Transfers downloads) {}

    public Future<Void> forward(HttpServerRequest request, Route route, String target, Sender sender) {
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
        unread.requireRoom(sender);
        Capacity capacity = requireNonNull(capacities.get(route.service()));
        Exchange exchange = new Exchange(vertx, request, route, capacity.bodies(), uploads, sender, checks);
        return Future.succeededFuture()
                .compose(admitted -> exchange.run(() -> route.upload()
                        ? probe(service).compose(up -> uploadClient.request(options))
                        : client.request(options.setConnectTimeout(MAX_QUEUE_MS))))
                .compose(upstream -> new Answer(upstream, request.response(), sender)
                        .relay(route, capacity.downloads(), unread)
                        .onComplete(relayed -> {
                            if (!exchange.sentWholeBody()) {
                                upstream.request().connection().close();
                            }
                        }));
    }

    /**
     * Checks that the service is up before an upload, so that an outage is reported within the usual deadline instead
     * of the long upload deadline.
     */
    private Future<Void> probe(URI service) {
        RequestOptions head = new RequestOptions()
                .setAbsoluteURI(service.toString())
                .setMethod(HttpMethod.HEAD)
                .setURI("/")
                .setIdleTimeout(Exchange.DEADLINE.toMillis());
        return client.request(head)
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
