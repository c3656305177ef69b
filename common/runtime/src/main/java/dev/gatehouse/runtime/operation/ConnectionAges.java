package dev.gatehouse.runtime.operation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.http.HttpConnection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Says when a client should give up its connection. A Kubernetes Service picks a pod only for a new connection, so under
 * steady load a new pod would get no requests, and one that was taken out would keep its own.
 */
@Singleton
class ConnectionAges {
    private final long maxAgeNanos;
    private final Cache<HttpConnection, Long> deadlines =
            Caffeine.newBuilder().weakKeys().build();

    ConnectionAges(ConnectionSettings settings) {
        maxAgeNanos = Duration.ofSeconds(settings.maxAgeSeconds()).toNanos();
    }

    /** The age counts from the first call. The jitter keeps a pool's connections from all ending together. */
    boolean isOver(HttpConnection connection) {
        long now = System.nanoTime();
        return maxAgeNanos > 0
                && now
                                - deadlines.get(
                                        connection,
                                        first -> now
                                                + ThreadLocalRandom.current().nextLong(maxAgeNanos / 2, maxAgeNanos))
                        > 0;
    }
}
