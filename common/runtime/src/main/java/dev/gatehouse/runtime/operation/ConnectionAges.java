package dev.gatehouse.runtime.operation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.http.HttpConnection;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Limits the age of client connections, so that load spreads over the pods. A Kubernetes Service picks a pod only for a
 * new connection. Without a limit, a new pod would get no requests under steady load, and a pod removed from the
 * Service would keep its clients.
 */
@Singleton
class ConnectionAges {
    private final long maxAgeNanos;
    private final Cache<HttpConnection, Long> deadlines =
            Caffeine.newBuilder().weakKeys().build();

    ConnectionAges(ConnectionSettings settings) {
        maxAgeNanos = Duration.ofSeconds(settings.maxAgeSeconds()).toNanos();
    }

    /**
     * Whether the connection is too old, counting from the first call for it. Random jitter keeps a pool's connections
     * from all closing together.
     */
    boolean isTooOld(HttpConnection connection) {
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
