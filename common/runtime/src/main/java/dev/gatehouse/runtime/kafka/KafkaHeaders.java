package dev.gatehouse.runtime.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.KafkaRecord;
import java.util.Optional;
import org.apache.kafka.common.header.Header;

public final class KafkaHeaders {
    private KafkaHeaders() {}

    public static Optional<String> text(KafkaRecord<?, ?> record, String name) {
        return Optional.ofNullable(record.getHeaders().lastHeader(name))
                .map(Header::value)
                .map(value -> new String(value, UTF_8));
    }
}
