package dev.gatehouse.gateway.webhook;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Posts events to one endpoint. It has its own connections and threads, so a slow endpoint holds up nothing else. */
final class Poster {
    private static final Duration DEADLINE = Duration.ofSeconds(15);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(DEADLINE)
            .build();
    private final Endpoint endpoint;
    private final Clock clock;

    Poster(Endpoint endpoint, Clock clock) {
        this.endpoint = endpoint;
        this.clock = clock;
    }

    /** The future never fails, and completes within the deadline. */
    CompletableFuture<Attempt> post(String id, String event) {
        long now = clock.instant().getEpochSecond();
        HttpRequest request = HttpRequest.newBuilder(endpoint.url())
                .header("Content-Type", "application/cloudevents+json; charset=utf-8")
                .header("User-Agent", "Gatehouse")
                .header("webhook-id", id)
                .header("webhook-timestamp", Long.toString(now))
                .header("webhook-signature", endpoint.signer().sign(id, now, event))
                .POST(HttpRequest.BodyPublishers.ofString(event))
                .build();
        CompletableFuture<HttpResponse<Void>> exchange =
                client.sendAsync(request, HttpResponse.BodyHandlers.discarding());
        // The client's own time-out ends at the headers, so it would let a body go on for ever.
        return exchange.thenApply(response -> Attempt.answered(
                        response.statusCode(),
                        response.headers().firstValue("Retry-After").orElse(""),
                        clock.instant()))
                .orTimeout(DEADLINE.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> {
                    exchange.cancel(true);
                    return Attempt.unanswered(failure);
                });
    }
}
