package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URLEncoder;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Sends requests to the shared stack. They go to its gateways in turn, so every test spans replicas. */
public final class Api {
    private static final AtomicInteger THREADS = new AtomicInteger();
    /* Each thread counts for itself, so that a test's next request goes to the other gateway whatever runs beside it. */
    private static final ThreadLocal<AtomicInteger> TURN =
            ThreadLocal.withInitial(() -> new AtomicInteger(THREADS.getAndIncrement()));

    private Api() {}

    public static RequestSpecification request() {
        return RestAssured.given()
                .baseUri(Stack.shared().gateway(TURN.get().getAndIncrement()))
                .urlEncodingEnabled(false);
    }

    public static Reply send(RequestSpecification request, String method, String path) {
        Response response = request.request(method, path);
        Contract.check(method, path, response);
        UnknownFields.requireMeant(path, response.statusCode(), response::asString);
        return new Reply(response);
    }

    public static Reply getWithoutToken(String path) {
        return send(request(), "GET", path);
    }

    /** Sends a request without checking the response, for paths outside the OpenAPI document. */
    public static Reply sendUnchecked(RequestSpecification request, String method, String path) {
        return new Reply(request.request(method, path));
    }

    /** Calls workspace-service directly, as another service would. */
    public static Reply internal(String path, JsonNode body) {
        RequestSpecification request = new User(
                        "", Stack.credential(Stack.shared().secret("internal")))
                .request()
                .baseUri(Stack.shared().directUrl("workspace-service"));
        return sendUnchecked(request.contentType("application/json").body(body.toString()), "POST", path);
    }

    public static String encode(String segment) {
        return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
    }

    /** Starts all at the same moment. The replies are in the order given. */
    public static List<Reply> atOnce(List<Supplier<Reply>> requests) {
        ExecutorService threads = Executors.newFixedThreadPool(requests.size());
        CompletableFuture<Boolean> go = new CompletableFuture<>();
        try {
            List<CompletableFuture<Reply>> replies = requests.stream()
                    .map(request -> go.thenApplyAsync(started -> request.get(), threads))
                    .toList();
            go.complete(true);
            return replies.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }

    public static List<String> outcomesAtOnce(List<Supplier<Reply>> requests) {
        return atOnce(requests).stream().map(Reply::outcome).toList();
    }
}
