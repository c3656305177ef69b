package dev.gatehouse.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.sdk.client.RepeatablePosts;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Signs requests, repeats them where that is safe, and turns each failure into a {@link GatehouseException}. */
record Transport(HttpClient http, Supplier<String> token, int retries, Duration timeout) {
    private static final String KEY = "Idempotency-Key";
    private static final Duration UPLOAD_TIMEOUT = Duration.ofSeconds(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final Pattern REPEATABLE_POSTS = Pattern.compile(RepeatablePosts.PATHS.stream()
            .map(path -> path.replaceAll("\\{\\w+}", "[^/]+"))
            .collect(Collectors.joining("|", "(", ")$")));

    <T> HttpResponse<T> send(HttpRequest request, HttpResponse.BodyHandler<T> handler) throws InterruptedException {
        boolean repeatablePost = request.method().equals("POST")
                && REPEATABLE_POSTS.matcher(request.uri().getRawPath()).find();
        boolean repeatable = repeatablePost || request.method().equals("GET");
        // Routes that create nothing ignore the key.
        HttpRequest keyed = repeatablePost && request.headers().firstValue(KEY).isEmpty()
                ? with(request, KEY, UUID.randomUUID().toString())
                : request;
        for (int failures = 1; ; failures++) {
            try {
                return attempt(keyed, handler);
            } catch (GatehouseException e) {
                // A 429 changed nothing. After any other failure, the request may have had its effect. An upload's body
                // can be read only once.
                boolean mayRetry = repeatable ? e.isTemporary() : e.status() == 429 && !isUpload(request);
                if (!mayRetry || failures > retries || e.retryAfter().compareTo(LONGEST_PAUSE) > 0) {
                    throw e;
                }
                pause(failures, e.retryAfter());
            }
        }
    }

    /** Sends a request once. The time limit covers whatever the handler reads before it returns its body. */
    <T> HttpResponse<T> attempt(HttpRequest request, HttpResponse.BodyHandler<T> handler) throws InterruptedException {
        Duration limit = isUpload(request) ? UPLOAD_TIMEOUT : timeout;
        AtomicReference<String> refusal = new AtomicReference<>("");
        CompletableFuture<HttpResponse<T>> exchange = http.sendAsync(
                with(request, "Authorization", "Bearer " + currentToken()),
                head -> head.statusCode() / 100 == 2
                        ? handler.apply(head)
                        : HttpResponse.BodySubscribers.mapping(HttpResponse.BodySubscribers.ofString(UTF_8), body -> {
                            refusal.set(body);
                            return null;
                        }));
        try {
            HttpResponse<T> response = exchange.get(limit.toMillis(), TimeUnit.MILLISECONDS);
            if (response.statusCode() / 100 != 2) {
                throw GatehouseException.of(response.statusCode(), response.headers(), requireNonNull(refusal.get()));
            }
            return response;
        } catch (ExecutionException | TimeoutException e) {
            throw new GatehouseException(
                    "Gatehouse at " + request.uri().getAuthority() + " did not answer.",
                    requireNonNullElse(e.getCause(), e));
        } finally {
            if (!exchange.isDone()) {
                exchange.cancel(true);
            }
        }
    }

    /** The supplier may have to ask the identity provider, so its failure counts as temporary. */
    private String currentToken() {
        try {
            return token.get().strip();
        } catch (RuntimeException e) {
            throw new GatehouseException("The token supplier failed.", e);
        }
    }

    private static boolean isUpload(HttpRequest request) {
        return request.headers().firstValue("Content-Type").orElse("").matches("multipart/.*|application/octet-stream");
    }

    /** Waits longer after each failure, and at least as long as Gatehouse asked. */
    static void pause(int failures, Duration retryAfter) throws InterruptedException {
        long grown = Math.min(125L << Math.min(failures, 10), LONGEST_PAUSE.toMillis());
        // The random part keeps many clients from coming back at one moment.
        Thread.sleep(retryAfter.toMillis() + ThreadLocalRandom.current().nextLong(grown / 2, grown));
    }

    private static HttpRequest with(HttpRequest request, String header, String value) {
        return HttpRequest.newBuilder(request, (name, old) -> true)
                .setHeader(header, value)
                .build();
    }
}
