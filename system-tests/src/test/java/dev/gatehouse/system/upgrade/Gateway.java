package dev.gatehouse.system.upgrade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client of one gateway of any release. The usual clients are bound to the shared stack and today's contract. */
record Gateway(String url, String roomClientKey) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Gateway of(Stack stack) {
        return new Gateway(stack.gateway(0), stack.file().get("room_client_key").asText());
    }

    Answer get(Person caller, String path) {
        return send(request(caller, path));
    }

    Answer delete(Person caller, String path) {
        return send(request(caller, path).DELETE());
    }

    Answer post(Person caller, String path) {
        return send(request(caller, path).POST(BodyPublishers.noBody()));
    }

    Answer post(Person caller, String path, JsonNode body) {
        return send(request(caller, path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(body.toString())));
    }

    /** Sends the body with an idempotency key, which is the same for each caller and path. */
    Answer postOnce(Person caller, String path, String body) {
        return send(request(caller, path).header("Idempotency-Key", "once").POST(BodyPublishers.ofString(body)));
    }

    Answer upload(Person caller, String path, byte[] file) {
        String form = "--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"icon.png\"\r\n\r\n"
                + new String(file, ISO_8859_1) + "\r\n--part--\r\n";
        return send(request(caller, path)
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(BodyPublishers.ofString(form, ISO_8859_1)));
    }

    /** Opens a live stream, makes the change, and waits for a line with the text. */
    void awaitLiveEvent(Person caller, String path, Runnable change, String text) {
        HttpResponse<Stream<String>> response = HTTP.sendAsync(
                        request(caller, path).build(), BodyHandlers.ofLines())
                .join();
        try (Stream<String> lines = response.body()) {
            assertThat(response.statusCode()).isEqualTo(200);
            change.run();
            assertThat(CompletableFuture.supplyAsync(() -> lines.anyMatch(line -> line.contains(text))))
                    .succeedsWithin(Stack.PATIENCE)
                    .isEqualTo(true);
        }
    }

    private HttpRequest.Builder request(Person caller, String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).timeout(Duration.ofSeconds(30));
        return path.startsWith("/blockStatus/")
                ? request.header("IM-Authorization", caller.token()).header("IM-CLIENT-KEY", roomClientKey)
                : request.header("Authorization", "Bearer " + caller.token());
    }

    private static Answer send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response =
                HTTP.sendAsync(request.build(), BodyHandlers.ofByteArray()).join();
        String type = response.headers().firstValue("Content-Type").orElse("");
        JsonNode body;
        if (type.startsWith("application/json")) {
            body = Json.parse(new String(response.body(), UTF_8));
        } else if (type.startsWith("application/x-ndjson")) {
            body = Json.parse(new String(response.body(), UTF_8).lines().collect(Collectors.joining(",", "[", "]")));
        } else {
            body = TextNode.valueOf(new String(response.body(), ISO_8859_1));
        }
        return new Answer(response.request().toString(), response.statusCode(), body);
    }
}
