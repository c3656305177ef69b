package dev.gatehouse.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.gatehouse.system.support.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The development issuer under a second address, with a private authority. It also gives Kafka's clients their tokens. */
final class PrivateProvider implements AutoCloseable {
    static final String KAFKA_CLIENT_SECRET = "client-secret-1";

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The path and body of each request that was passed on. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final HttpsServer server =
            HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String issuer;

    PrivateProvider(String issuer, Certificate certificate) throws IOException, GeneralSecurityException {
        this.issuer = issuer;
        server.setHttpsConfigurator(new HttpsConfigurator(certificate.forServer()));
        server.setExecutor(threads);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            requests.add(path + " " + body);
            answer(exchange, ask(exchange.getRequestMethod(), path, body));
        });
        server.createContext("/kafka-token", exchange -> {
            String login = Base64.getEncoder().encodeToString(("gatehouse:" + KAFKA_CLIENT_SECRET).getBytes(UTF_8));
            boolean known =
                    ("Basic " + login).equals(exchange.getRequestHeaders().getFirst("Authorization"));
            answer(
                    exchange,
                    ask(
                            "POST",
                            "/token",
                            known ? Json.of("sub", "gatehouse", "aud", "kafka").toString() : "refused"));
        });
        server.start();
    }

    String url() {
        return "https://127.0.0.1:" + server.getAddress().getPort();
    }

    String token(JsonNode claims) {
        return Json.parse(ask("POST", "/token", claims.toString()).body())
                .get("access_token")
                .asText();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private HttpResponse<String> ask(String method, String path, String body) {
        return CLIENT.sendAsync(
                        HttpRequest.newBuilder(URI.create(issuer + path))
                                .method(method, HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
    }

    private static void answer(HttpExchange exchange, HttpResponse<String> response) throws IOException {
        try (exchange) {
            byte[] body = response.body().getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(response.statusCode(), body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
