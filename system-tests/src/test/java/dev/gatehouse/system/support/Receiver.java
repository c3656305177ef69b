package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A webhook endpoint on loopback. It checks each request with the stock Standard Webhooks verifier. */
public final class Receiver implements AutoCloseable {
    public static final String SECRET = "whsec_" + "c2VjcmV0".repeat(4);

    private final int port = Stack.freePort();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Post> posts = new CopyOnWriteArrayList<>();
    private final List<Post> taken = new CopyOnWriteArrayList<>();
    private final Map<String, Script> scripts = new ConcurrentHashMap<>();
    private HttpServer server;

    /** Returns the status to answer with. It may take its time, and set headers. */
    public interface Script {
        int answer(JsonNode event, HttpExchange exchange);
    }

    public record Post(JsonNode event, String body, HttpHeaders headers, Instant at) {
        String workspace() {
            return event.at("/data/workspace_id").asText();
        }

        void verify(String secret) {
            assertThatCode(() -> new Webhook(secret).verify(body, headers)).doesNotThrowAnyException();
            assertThat(headers.firstValue("webhook-id"))
                    .hasValue(event.get("id").asText());
        }
    }

    public String url() {
        return "http://127.0.0.1:" + port + "/hook";
    }

    /** Until this is called, connections are refused. */
    public Receiver start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
        return this;
    }

    /** Other workspaces' events are answered with 204. */
    public void answerWith(String workspace, Script script) {
        scripts.put(workspace, script);
    }

    /** Every request about the workspace so far, in the order of arrival. */
    public List<Post> posts(String workspace) {
        return about(workspace, posts);
    }

    /** Waits until that many different events of the workspace were answered with 2xx, and returns them in their order. */
    public List<JsonNode> awaitTaken(String workspace, int count, String secret) {
        List<JsonNode> events = await().atMost(Stack.PATIENCE)
                .until(
                        () -> about(workspace, taken).stream()
                                .map(Post::event)
                                .distinct()
                                .toList(),
                        found -> found.size() >= count);
        posts(workspace).forEach(post -> post.verify(secret));
        return events;
    }

    private static List<Post> about(String workspace, List<Post> all) {
        return all.stream().filter(post -> post.workspace().equals(workspace)).toList();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            Post post = new Post(
                    Json.parse(body),
                    body,
                    HttpHeaders.of(exchange.getRequestHeaders(), (name, value) -> true),
                    Instant.now());
            posts.add(post);
            int status = scripts.getOrDefault(post.workspace(), (event, unused) -> 204)
                    .answer(post.event(), exchange);
            if (status / 100 == 2) {
                taken.add(post);
            }
            exchange.sendResponseHeaders(status, -1);
        }
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop(0);
        }
        threads.shutdownNow();
    }
}
