package dev.gatehouse.runtime.kafka;

import io.quarkus.arc.Unremovable;
import io.smallrye.reactive.messaging.ClientCustomizer;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** Lets the operator's properties win in SmallRye's clients, where a channel's own settings would otherwise come last. */
@Singleton
@Unremovable
class ChannelProperties implements ClientCustomizer<Map<String, Object>> {
    private final OperatorProperties operator;

    ChannelProperties(KafkaSettings settings) {
        operator = OperatorProperties.of(settings);
    }

    @Override
    public Map<String, Object> customize(String channel, Config channelConfig, Map<String, Object> properties) {
        Map<String, Object> merged = new HashMap<>(properties);
        merged.putAll(operator.values());
        return merged;
    }
}
