package dev.gatehouse.kit.recovery;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.kafka.KafkaConnection;
import dev.gatehouse.runtime.kafka.TopicNames;
import dev.gatehouse.runtime.settings.ThisModule;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.common.Uuid;

/** Remembers the id that Kafka gave each topic. A topic that was made anew has another id, and none of the earlier events. */
@Singleton
public class TopicIds {
    /* The limit leaves time to ask a second broker if the first does not answer. */
    private static final int REQUEST_LIMIT_MS = 3000;
    private static final int LIST_LIMIT_MS = 7000;
    private static final String STORE = """
            INSERT INTO topic_id SELECT * FROM unnest(?, ?) ORDER BY 1
            ON CONFLICT (topic) DO UPDATE SET id = excluded.id
            """;

    private final Map<String, Object> settings = new HashMap<>();
    private final Sql sql;

    TopicIds(@Identifier("default-kafka-broker") Map<String, Object> connection, Sql sql) {
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, REQUEST_LIMIT_MS);
        settings.putAll(connection);
        this.sql = sql;
    }

    public Admin connect() {
        return Admin.create(settings);
    }

    /** Returns the ids of those of Gatehouse's topics that exist, by their names. */
    public static Map<String, Uuid> inKafka(Admin admin) throws InterruptedException, ExecutionException {
        return admin.listTopics(new ListTopicsOptions().timeoutMs(LIST_LIMIT_MS)).listings().get().stream()
                .filter(topic -> TopicNames.ALL.contains(topic.name()))
                .collect(Collectors.toMap(TopicListing::name, TopicListing::topicId));
    }

    /** Returns the names of the topics that are gone or have another id. */
    public static List<String> lost(Map<String, Uuid> before, Map<String, Uuid> now) {
        return before.entrySet().stream()
                .filter(topic -> !topic.getValue().equals(now.get(topic.getKey())))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    public Map<String, Uuid> stored() {
        return sql
                .list(
                        "SELECT * FROM topic_id WHERE topic = ANY (?)",
                        row -> Map.entry(row.text("topic"), Uuid.fromString(row.text("id"))),
                        TopicNames.ALL)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** A topic that is gone keeps its old id until it has a new one. */
    public void store(Map<String, Uuid> ids) {
        List<Map.Entry<String, Uuid>> topics = List.copyOf(ids.entrySet());
        sql.update(STORE, column(topics, Map.Entry::getKey), column(topics, Map.Entry::getValue));
    }

    /** A lost topic would look as if nothing had happened since the backup. */
    void requireOwnTopicsKept() {
        Admin admin = connect();
        try {
            List<String> lost = lost(stored(), inKafka(admin));
            if (Stream.of(Topic.values())
                    .anyMatch(topic -> topic.isWrittenBy(ThisModule.name()) && lost.contains(topic.kafkaName()))) {
                throw new CannotReconcile("Kafka has lost the topics " + lost
                        + " since the backup. Restore a newer one, or all three databases to the same point.");
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new CannotReconcile("Kafka's topics could not be listed: " + KafkaConnection.describe(e));
        } finally {
            admin.close(Duration.ZERO);
        }
    }
}
