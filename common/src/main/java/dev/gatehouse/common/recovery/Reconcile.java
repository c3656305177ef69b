package dev.gatehouse.common.recovery;

import dev.gatehouse.common.boot.Launch;
import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.error.Causes;
import dev.gatehouse.common.event.Topic;
import io.quarkus.arc.Unremovable;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code reconcile [--mend]}. It always mends, and without the flag rolls that back, so both runs find the same. */
@Singleton
@Unremovable
public class Reconcile implements QuarkusApplication {
    private static final int EXIT_DIFFERENCES = 1;
    private static final int EXIT_FAILED = 2;
    private static final Map<String, String> SETTINGS = Map.of(
            "quarkus.scheduler.enabled",
            "false",
            "quarkus.http.host-enabled",
            "false",
            "gatehouse.management.port",
            "0",
            "quarkus.shutdown.delay",
            "0s",
            "quarkus.log.level",
            "ERROR",
            "quarkus.transaction-manager.default-transaction-timeout",
            "24h",
            "quarkus.datasource.jdbc.new-connection-sql",
            "SET statement_timeout = 0",
            "quarkus.datasource.jdbc.additional-jdbc-properties.socketTimeout",
            "0");

    private final Recovery recovery;
    private final LostEvents lostEvents;
    private final Journal journal;
    private final Differences differences;
    private final Sql sql;
    private final Heartbeat heartbeat;

    Reconcile(
            Recovery recovery,
            LostEvents lostEvents,
            Journal journal,
            Differences differences,
            Sql sql,
            Heartbeat heartbeat) {
        this.heartbeat = heartbeat;
        this.recovery = recovery;
        this.lostEvents = lostEvents;
        this.journal = journal;
        this.differences = differences;
        this.sql = sql;
    }

    public static void launch(String[] arguments) {
        if (!Set.of("reconcile", "reconcile --mend").contains(String.join(" ", arguments))) {
            System.err.println("The only command is: reconcile [--mend].");
            System.exit(EXIT_FAILED);
        }
        SETTINGS.forEach(System::setProperty);
        Quarkus.run(Reconcile.class, arguments);
    }

    @Override
    @ActivateRequestContext
    public int run(String... arguments) {
        boolean mend = List.of(arguments).contains("--mend");
        try {
            requireServiceStopped();
            heartbeat.requireWithinRetention();
            QuarkusTransaction.begin();
            reconcile();
            if (mend) {
                QuarkusTransaction.commit();
            } else {
                QuarkusTransaction.rollback();
            }
        } catch (RuntimeException e) {
            System.err.println(
                    "Nothing was changed. " + (e instanceof CannotReconcile ? e.getMessage() : Causes.root(e)));
            return EXIT_FAILED;
        }
        if (differences.count() == 0) {
            System.out.println("No differences.");
            return 0;
        }
        System.out.println(
                (mend ? "Differences mended: " : "Differences that --mend would mend: ") + differences.count());
        return mend ? 0 : EXIT_DIFFERENCES;
    }

    private void reconcile() {
        recovery.begin();
        for (Topic topic : recovery.ownTopics()) {
            for (ReceivedEvent lost : lostEvents.reclaim(topic)) {
                differences.note("Lost " + lost.type().cloudEventType(), lost.rawData());
                recovery.redo(lost);
            }
        }
        for (Topic topic : recovery.followedTopics()) {
            journal.read(
                    topic,
                    batch -> recovery.follow(
                            batch.stream().map(Journal.Entry::event).toList()));
        }
        recovery.finish();
    }

    /** A running replica would give out the lost events' sequence numbers again. Its connections are older than this process. */
    private void requireServiceStopped() {
        String others = """
                SELECT FROM pg_stat_activity
                WHERE datname = current_database() AND usename = current_user
                  AND backend_start < now() - ? * interval '1 millisecond'
                """;
        if (sql.any(others, ManagementFactory.getRuntimeMXBean().getUptime())) {
            throw new CannotReconcile(
                    "The database is in use. Stop every replica of " + Launch.moduleName() + " first.");
        }
    }
}
