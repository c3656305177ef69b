package dev.gatehouse.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** {@code ./run events}: prints each event of the running stack as one line of JSON. */
final class EventTail {
    private static final List<String> TOPICS = List.of(
            "gatehouse.workspaces",
            "gatehouse.moderation",
            "gatehouse.invites",
            "gatehouse.blocks",
            "gatehouse.reports");

    private EventTail() {}

    static void print(DataFolder data, boolean fromBeginning) {
        Properties settings = new Properties();
        settings.put(
                ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG,
                StackFile.ofRunningStack(data).kafka());
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, fromBeginning ? "earliest" : "latest");
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = TOPICS.stream()
                    .flatMap(topic -> consumer.partitionsFor(topic).stream())
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            consumer.assign(partitions);
            partitions.forEach(consumer::position);
            System.err.println("Printing events as they happen. Ctrl-C stops.");
            // A write error means that the program reading the output, such as head, has exited.
            while (!out.checkError()) {
                consumer.poll(Duration.ofSeconds(1)).forEach(record -> out.println(record.value()));
            }
        }
    }
}
