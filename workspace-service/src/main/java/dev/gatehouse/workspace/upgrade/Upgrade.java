package dev.gatehouse.workspace.upgrade;

import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.contract.internal.UpgradeStatus;
import dev.gatehouse.kit.db.OlderReplicas;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Detects whether a rolling upgrade is in progress. Older pods of this service are detected by their database
 * connections, and those of other modules by their calls to {@code /internal}. The other two services call every 10 s,
 * and a gateway calls twice a second while it delivers events to any listener.
 */
@Singleton
public class Upgrade {
    private static final Duration REMEMBERED = Duration.ofSeconds(20);

    private final OlderReplicas replicas;
    private final Sql sql;
    /* The older formats seen since report() last ran. It stores them in the database for the other replicas. */
    private final Set<Integer> olderFormats = ConcurrentHashMap.newKeySet();

    Upgrade(OlderReplicas replicas, Sql sql) {
        this.replicas = replicas;
        this.sql = sql;
    }

    public UpgradeStatus status() {
        return new UpgradeStatus(!olderFormats.isEmpty()
                || replicas.oldestFormat() < Format.CURRENT
                || sql.any(
                        "SELECT FROM older_release WHERE format < ? AND seen_at > now() - make_interval(secs => ?)",
                        Format.CURRENT,
                        REMEMBERED.toSeconds()));
    }

    void noteCaller(int format) {
        if (format < Format.CURRENT) {
            olderFormats.add(format);
        }
    }

    /**
     * Stores the older formats that this replica has seen. An older replica of this service is stored like a caller:
     * its own callers cannot be seen from here, so it is remembered for as long as they would be.
     */
    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void report() {
        Outages.tolerate("The search for older pods", () -> {
            noteCaller(replicas.oldestFormat());
            for (int format : Set.copyOf(olderFormats)) {
                sql.update(
                        "INSERT INTO older_release VALUES (?, now()) ON CONFLICT (format) DO UPDATE SET seen_at = now()",
                        format);
                olderFormats.remove(format);
            }
        });
    }
}
