package dev.gatehouse.gateway.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import dev.gatehouse.contract.id.Ulids;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class EndpointReaderTest {
    private static final TopicPartition PARTITION = new TopicPartition("gatehouse.moderation", 0);

    private final MockConsumer<byte[], byte[]> kafka = new MockConsumer<>("earliest") {
        @Override
        public synchronized Map<TopicPartition, OffsetAndTimestamp> offsetsForTimes(Map<TopicPartition, Long> times) {
            return Map.of();
        }
    };
    private final List<String> posted = new CopyOnWriteArrayList<>();
    private final String failing = Ulids.next();
    private final String next = Ulids.next();

    private volatile Instant now = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    @Timeout(60)
    void anEventThatAlwaysFailsIsDroppedOnceKafkaNoLongerKeepsIt() throws IOException {
        HttpServer receiver = startReceiver();
        try {
            EndpointReader reader = readerFor(receiver);
            kafka.addRecord(record(0, failing));
            kafka.addRecord(record(1, next));

            stepUntil(reader, () -> posted.size() >= 3);
            assertThat(posted).containsOnly(failing);

            kafka.updateBeginningOffsets(Map.of(PARTITION, 1L));
            stepUntil(reader, () -> posted.contains(next));
        } finally {
            receiver.stop(0);
        }
    }

    @Test
    @Timeout(60)
    void aTopicThatWasMadeAnewIsReadFromItsStart() throws IOException {
        HttpServer receiver = startReceiver();
        try {
            EndpointReader reader = readerFor(receiver);
            kafka.addRecord(record(7, failing));
            stepUntil(reader, () -> posted.contains(failing));

            // Kafka's consumer goes back to the beginning when its position is beyond the end.
            kafka.seek(PARTITION, 0);
            stepUntil(reader, () -> {
                kafka.addRecord(record(0, next));
                return posted.contains(next);
            });
        } finally {
            receiver.stop(0);
        }
    }

    private void stepUntil(EndpointReader reader, BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            assertThat(Thread.interrupted())
                    .as("timed out after posting %d times", posted.size())
                    .isFalse();
            Instant later = now.plusSeconds(61);
            now = later;
            reader.step();
        }
    }

    private HttpServer startReceiver() throws IOException {
        HttpServer receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.createContext("/", exchange -> {
            String id = exchange.getRequestHeaders().getFirst("webhook-id");
            posted.add(id);
            exchange.sendResponseHeaders(id.equals(failing) ? 500 : 204, -1);
            exchange.close();
        });
        receiver.start();
        return receiver;
    }

    private EndpointReader readerFor(HttpServer receiver) {
        Endpoint endpoint = Endpoint.allIn(Map.of(
                        "GATEHOUSE_WEBHOOKS_A_URL",
                                "http://127.0.0.1:" + receiver.getAddress().getPort(),
                        "GATEHOUSE_WEBHOOKS_A_SECRET", "whsec_" + "A".repeat(32)))
                .get(0);
        InstantSource time = () -> now;
        Clock clock = time.withZone(ZoneOffset.UTC);
        Delivery delivery = new Delivery(endpoint, null, new ObjectMapper(), new SimpleMeterRegistry(), clock);
        EndpointReader reader =
                new EndpointReader(kafka, new Rereader(() -> new MockConsumer<>("earliest")), delivery, clock, now);
        kafka.assign(List.of(PARTITION));
        kafka.updateBeginningOffsets(Map.of(PARTITION, 0L));
        kafka.updateEndOffsets(Map.of(PARTITION, 0L));
        reader.onPartitionsAssigned(List.of(PARTITION));
        return reader;
    }

    private static ConsumerRecord<byte[], byte[]> record(long offset, String id) {
        byte[] event = "{\"id\": \"%s\", \"type\": \"gatehouse.ban.created\"}"
                .formatted(id)
                .getBytes(UTF_8);
        return new ConsumerRecord<>(
                PARTITION.topic(),
                PARTITION.partition(),
                offset,
                Long.MAX_VALUE,
                TimestampType.CREATE_TIME,
                0,
                0,
                new byte[0],
                event,
                new RecordHeaders(),
                Optional.empty());
    }
}
