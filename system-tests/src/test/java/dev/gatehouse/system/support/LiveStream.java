package dev.gatehouse.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A Server-Sent Events stream, read in the background. */
public final class LiveStream implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Stream<String> body;
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final Thread reader;

    public LiveStream(User user, Team team, int replica) {
        this(user, team, Stack.shared().gateway(replica));
    }

    /** {@code headers} alternates names and values. */
    public LiveStream(User user, Team team, String gateway, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(gateway + team.path("events")))
                .header("Authorization", "Bearer " + user.token());
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<Stream<String>> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines())
                .join();
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).hasValue("text/event-stream");
        body = response.body();
        reader = new Thread(() -> {
            try {
                body.forEach(lines::add);
            } catch (UncheckedIOException | IllegalStateException closed) {
                lines.add(": lost");
            }
        });
        reader.setDaemon(true);
        reader.start();
    }

    public String text() {
        return String.join("\n", lines);
    }

    /** Returns the events so far, after checking each against the AsyncAPI document. */
    public List<JsonNode> events() {
        return lines.stream()
                .filter(line -> line.startsWith("data: "))
                .map(line -> line.substring("data: ".length()))
                .peek(event -> EventContract.check(null, event))
                .map(Json::parse)
                .toList();
    }

    public List<String> types() {
        return Json.each(events(), "type").stream()
                .map(type -> type.substring("gatehouse.".length()))
                .toList();
    }

    public void awaitText(String part) {
        await().atMost(Stack.PATIENCE).untilAsserted(() -> assertThat(text()).contains(part));
    }

    public void awaitClosed(String why) {
        await().atMost(Stack.PATIENCE).until(() -> !reader.isAlive());
        assertThat(text().strip()).endsWith(": closed " + why);
    }

    @Override
    public void close() {
        body.close();
    }
}
