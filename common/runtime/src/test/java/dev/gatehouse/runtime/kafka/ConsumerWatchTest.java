package dev.gatehouse.runtime.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;

class ConsumerWatchTest {
    @Test
    void aConsumerIsAliveWithoutABrokerAndDeadOnceItIsClosed() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                    Map.of("bootstrap.servers", "127.0.0.1:" + silent.getLocalPort()),
                    new StringDeserializer(),
                    new StringDeserializer());
            consumer.assign(List.of(new TopicPartition("any", 0)));
            consumer.poll(Duration.ZERO);
            assertThat(ConsumerWatch.isPolling(consumer)).isTrue();

            consumer.close();

            assertThat(ConsumerWatch.isPolling(consumer)).isFalse();
        }
    }
}
