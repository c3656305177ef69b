package dev.gatehouse.kit.recovery;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.data.DataCatalog;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.arc.Unremovable;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The command {@code reconcile [--mend]}. It always makes the repairs in a transaction, and rolls back unless
 * {@code --mend} is given, so a dry run reports exactly what a real run would do.
 */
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

    private final DataCatalog catalog;
    private final LostEvents lostEvents;
    private final TopicReader topics;
    private final Differences differences;
    private final Sql sql;
    private final Heartbeat heartbeat;
    private final TopicIds topicIds;

    Reconcile(
            DataCatalog catalog,
            LostEvents lostEvents,
            TopicReader topics,
            Differences differences,
            Sql sql,
            Heartbeat heartbeat,
            TopicIds topicIds) {
        this.topicIds = topicIds;
        this.heartbeat = heartbeat;
        this.catalog = catalog;
        this.lostEvents = lostEvents;
        this.topics = topics;
        this.differences = differences;
        this.sql = sql;
    }

    /** Checks the arguments, and turns off what a command must not run, such as the HTTP port and the jobs. */
    public static void prepare(String[] arguments) {
        if (!Set.of("reconcile", "reconcile --mend").contains(String.join(" ", arguments))) {
            System.err.println("The commands are doctor [--token TOKEN] and reconcile [--mend].");
            System.exit(EXIT_FAILED);
        }
        SETTINGS.forEach(System::setProperty);
    }

    @Override
    @ActivateRequestContext
    public int run(String... arguments) {
        boolean mend = List.of(arguments).contains("--mend");
        try {
            requireServiceStopped();
            heartbeat.requireWithinRetention();
            topicIds.requireOwnTopicsKept();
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
        catalog.beforeRestore();
        for (Topic topic : Topic.values()) {
            if (topic.isWrittenBy(ThisModule.name())) {
                redoLostEvents(topic);
            }
        }
        for (Topic topic : catalog.followedTopics()) {
            topics.read(
                    topic,
                    batch -> catalog.follow(
                            batch.stream().map(TopicReader.Entry::event).toList()));
        }
        catalog.afterRestore();
    }

    private void redoLostEvents(Topic topic) {
        for (ReceivedEvent lost : lostEvents.reclaim(topic)) {
            differences.note("Lost " + lost.type().cloudEventType(), lost.rawData());
            catalog.redo(lost);
        }
    }

    /**
     * Refuses to run beside a live replica, which would reuse the lost events' sequence numbers. A replica is
     * recognised by database connections that are older than this process. A pooler's idle connections have no name,
     * and those that it has lent to this process have this process's name.
     */
    private void requireServiceStopped() {
        String others = """
                SELECT FROM pg_stat_activity
                WHERE datname = current_database() AND usename = current_user
                  AND backend_start < now() - ? * interval '1 millisecond'
                AND application_name NOT IN ('', current_setting('application_name'))
                """;
        if (sql.any(others, ManagementFactory.getRuntimeMXBean().getUptime())) {
            throw new CannotReconcile("The database is in use. Stop every replica of " + ThisModule.name() + " first.");
        }
    }
}
