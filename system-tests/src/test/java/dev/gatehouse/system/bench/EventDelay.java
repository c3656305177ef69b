package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Measures the time from a ban's 200 until a Kafka consumer has its event, while bans arrive at a steady rate. */
final class EventDelay {
    private static final int SECONDS = 10;

    private EventDelay() {}

    static void measure(Jobs jobs, double perSecond) {
        Report.line("%n## From a ban's 200 to its event, at %.0f bans a second%n", perSecond);
        // The first run only warms up this process.
        run(jobs.bans((int) (perSecond * SECONDS)), perSecond);
        for (int run = 0; run < 3; run++) {
            Report.line("- %s", run(jobs.bans((int) (perSecond * SECONDS)), perSecond));
        }
    }

    private static String run(List<Call> bans, double perSecond) {
        Map<String, Long> acknowledged = new ConcurrentHashMap<>();
        Map<String, Long> consumed = new HashMap<>();
        try (KafkaConsumer<String, String> consumer =
                new KafkaConsumer<>(Stack.shared().kafkaClient(), new StringDeserializer(), new StringDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor("gatehouse.moderation").stream()
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList();
            consumer.assign(partitions);
            partitions.forEach(consumer::position);
            CompletableFuture<Void> sent = send(bans, perSecond, acknowledged);
            Instant giveUp = Instant.now().plus(Stack.PATIENCE);
            while (!(sent.isDone() && consumed.keySet().containsAll(acknowledged.keySet()))) {
                assertThat(Instant.now()).isBefore(giveUp);
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
                    consumed.putIfAbsent(
                            Json.parse(record.value()).at("/data/user_id").asText(), System.nanoTime());
                }
            }
        }
        double[] millis = acknowledged.entrySet().stream()
                .mapToDouble(ban -> Math.max(0, consumed.get(ban.getKey()) - ban.getValue()) / 1e6)
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "p50 %.1f ms, p99 %.1f ms, %d of %d bans acknowledged",
                millis[millis.length / 2],
                millis[millis.length * 99 / 100],
                millis.length,
                bans.size());
    }

    private static CompletableFuture<Void> send(List<Call> bans, double perSecond, Map<String, Long> acknowledged) {
        String gateway = Stack.shared().gateway(0);
        return CompletableFuture.allOf(IntStream.range(0, bans.size())
                .mapToObj(i -> CompletableFuture.supplyAsync(
                                () -> bans.get(i),
                                CompletableFuture.delayedExecutor(
                                        (long) (i * 1e6 / perSecond), TimeUnit.MICROSECONDS, Runnable::run))
                        .thenCompose(ban -> Client.send(gateway + ban.path(), ban.token(), ban.body()))
                        .thenAccept(answer -> {
                            if (answer.status() == 200) {
                                acknowledged.put(bans.get(i).expected(), System.nanoTime());
                            }
                        }))
                .toArray(CompletableFuture<?>[]::new));
    }
}
