package dev.gatehouse.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatehouse.sdk.client.RepeatablePosts;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Signs requests, repeats them where that is safe, and turns each failure into a {@link GatehouseException}. */
record Transport(HttpClient http, Supplier<String> token, int retries) {
    private static final String KEY = "Idempotency-Key";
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
                // A 429 changed nothing. After any other failure, the request may have had its effect.
                boolean mayRetry = repeatable ? e.isTemporary() : e.status() == 429;
                if (!mayRetry || failures > retries || e.retryAfter().compareTo(LONGEST_PAUSE) > 0) {
                    throw e;
                }
                pause(failures, e.retryAfter());
            }
        }
    }

    <T> HttpResponse<T> attempt(HttpRequest request, HttpResponse.BodyHandler<T> handler) throws InterruptedException {
        AtomicReference<String> refusal = new AtomicReference<>("");
        try {
            HttpResponse<T> response = http.send(
                    with(request, "Authorization", "Bearer " + token.get().strip()),
                    head -> head.statusCode() / 100 == 2
                            ? handler.apply(head)
                            : HttpResponse.BodySubscribers.mapping(
                                    HttpResponse.BodySubscribers.ofString(UTF_8), body -> {
                                        refusal.set(body);
                                        return null;
                                    }));
            if (response.statusCode() / 100 != 2) {
                throw GatehouseException.of(response.statusCode(), response.headers(), requireNonNull(refusal.get()));
            }
            return response;
        } catch (IOException e) {
            throw new GatehouseException(request.uri(), e);
        }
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
