package dev.gatehouse.runtime.operation;

import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jspecify.annotations.Nullable;

/** What keeps a pod from serving. Its sentence is logged when it changes, and repeated twice a minute. */
public final class Obstacle {
    private static final Duration REPEAT = Duration.ofSeconds(30);

    private final Consumer<String> log;
    private @Nullable String sentence;
    private long loggedAt;

    public Obstacle(Consumer<String> log) {
        this.log = log;
    }

    public synchronized void report(String latest) {
        if (!latest.equals(sentence) || System.nanoTime() - loggedAt >= REPEAT.toNanos()) {
            log.accept(latest);
            loggedAt = System.nanoTime();
        }
        sentence = latest;
    }

    public synchronized void clear() {
        sentence = null;
    }

    public synchronized HealthCheckResponse asHealth(String name) {
        return sentence == null
                ? HealthCheckResponse.up(name)
                : HealthCheckResponse.named(name)
                        .down()
                        .withData("why", sentence)
                        .build();
    }
}
