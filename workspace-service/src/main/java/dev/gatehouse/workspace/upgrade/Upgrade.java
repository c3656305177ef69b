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
 * Older pods of this service are seen by their database connections, and those of the other modules by their calls.
 * The other two services call every 10 s, and a gateway twice a second for as long as it delivers events to anyone.
 */
@Singleton
public class Upgrade {
    private static final Duration REMEMBERED = Duration.ofSeconds(20);

    private final OlderReplicas replicas;
    private final Sql sql;
    /* Those seen since the last report, which is how the other replicas learn of them. */
    private final Set<Integer> callers = ConcurrentHashMap.newKeySet();

    Upgrade(OlderReplicas replicas, Sql sql) {
        this.replicas = replicas;
        this.sql = sql;
    }

    public UpgradeStatus status() {
        return new UpgradeStatus(!callers.isEmpty()
                || replicas.oldestFormat() < Format.CURRENT
                || sql.any(
                        "SELECT FROM older_release WHERE format < ? AND seen_at > now() - make_interval(secs => ?)",
                        Format.CURRENT,
                        REMEMBERED.toSeconds()));
    }

    void noteCaller(int format) {
        if (format < Format.CURRENT) {
            callers.add(format);
        }
    }

    /** An older replica's callers are not seen here, so it is remembered for as long as they are. */
    @Scheduled(every = "3s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void report() {
        Outages.tolerate("The search for older pods", () -> {
            noteCaller(replicas.oldestFormat());
            for (int format : Set.copyOf(callers)) {
                sql.update(
                        "INSERT INTO older_release VALUES (?, now()) ON CONFLICT (format) DO UPDATE SET seen_at = now()",
                        format);
                callers.remove(format);
            }
        });
    }
}
