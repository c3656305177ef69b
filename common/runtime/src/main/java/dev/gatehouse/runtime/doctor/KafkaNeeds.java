package dev.gatehouse.runtime.doctor;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.runtime.kafka.DeadLetters;
import dev.gatehouse.runtime.kafka.TopicNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The topics and consumer groups that one module uses. */
record KafkaNeeds(Set<String> reads, Set<String> writes, Set<String> groups, boolean createsTopics) {

    /** Reads the consumers from the module's own configuration, so that the two cannot drift apart. */
    static KafkaNeeds of(String module, List<String> moreGroups) {
        Properties configuration = configuration();
        Set<String> reads = new TreeSet<>();
        Set<String> groups = new TreeSet<>(moreGroups);
        for (String name : configuration.stringPropertyNames()) {
            String value = configuration.getProperty(name);
            if (name.matches("mp\\.messaging\\.incoming\\.[^.]+\\.topics?")) {
                TopicNames.ALL.stream()
                        .filter(topic -> topic.matches(value.replace(',', '|')))
                        .forEach(reads::add);
            } else if (name.matches("mp\\.messaging\\.incoming\\.[^.]+\\.group\\.id")) {
                groups.add(value.replace("${quarkus.uuid}", UUID.randomUUID().toString()));
            }
        }
        Set<String> writes = Stream.of(Topic.values())
                .filter(topic -> topic.isWrittenBy(module))
                .map(Topic::kafkaName)
                .collect(Collectors.toCollection(TreeSet::new));
        boolean hasOutbox = !writes.isEmpty();
        // `reconcile` reads a service's own events.
        reads.addAll(writes);
        if (hasOutbox || !moreGroups.isEmpty()) {
            writes.add(DeadLetters.TOPIC);
        }
        return new KafkaNeeds(reads, writes, groups, hasOutbox);
    }

    List<String> topics() {
        return TopicNames.ALL.stream()
                .filter(topic -> reads.contains(topic) || writes.contains(topic))
                .toList();
    }

    private static Properties configuration() {
        Properties properties = new Properties();
        try (InputStream file = requireNonNull(
                Thread.currentThread().getContextClassLoader().getResourceAsStream("application.properties"))) {
            properties.load(file);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
