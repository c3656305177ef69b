package dev.gatehouse.system.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Measures many members listening to one workspace on one gateway. */
final class Streams {
    private static final int COUNT = 5000;
    private static final int IDLE_SECONDS = 20;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AtomicInteger opened = new AtomicInteger();
    private final AtomicInteger closed = new AtomicInteger();
    private final AtomicInteger toldOfBan = new AtomicInteger();

    /** Runs the measurement, and then deletes the workspace to end the streams. */
    void measure(Population people, List<String> tokens, Usage usage) {
        String url = Stack.shared().gateway(0) + people.team.path("events");
        for (int i = 0; i < COUNT; i++) {
            open(url, tokens.get(i));
            int asked = i + 1;
            if (asked % 100 == 0) {
                await().atMost(Stack.PATIENCE)
                        .pollInterval(Duration.ofMillis(5))
                        .until(() -> opened.get() + closed.get() >= asked);
            }
        }
        Map<String, Long> before = usage.cpuMicros();
        await().during(Duration.ofSeconds(IDLE_SECONDS)).atMost(Stack.PATIENCE).until(() -> true);
        Map<String, Long> percent = usage.cpuMicros();
        percent.replaceAll((name, micros) -> (micros - before.get(name)) / IDLE_SECONDS / 10_000);
        Report.line("%n## %,d live streams%n", COUNT);
        Report.line("- Still open after %d s: %d. Per cent of a core: %s", IDLE_SECONDS, COUNT - closed.get(), percent);
        int open = COUNT - closed.get();
        people.team.ban(new User(people.user(0), ""));
        long banned = System.nanoTime();
        await().atMost(Stack.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> toldOfBan.get() >= open && closed.get() > COUNT - open);
        Report.line(
                "- All were told of a ban, and its target's stream closed, within %d ms. RSS in MB: %s",
                Duration.ofNanos(System.nanoTime() - banned).toMillis(), usage.megabytes("VmRSS"));
        people.team.delete();
    }

    private void open(String url, String token) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Authorization", "Bearer " + token)
                .build();
        var unused = client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> {
                    String text = new String(chunk.orElse(new byte[0]), UTF_8);
                    opened.addAndGet(text.contains(": open") ? 1 : 0);
                    toldOfBan.addAndGet(text.contains("event: gatehouse.ban.created") ? 1 : 0);
                }))
                .whenComplete((response, failure) -> closed.incrementAndGet());
    }
}
