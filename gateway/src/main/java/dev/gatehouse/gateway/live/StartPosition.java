package dev.gatehouse.gateway.live;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.runtime.kafka.Positions;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Seeks each partition to the time when this replica started, because streams can open before the consumer is assigned
 * its partitions.
 */
@Singleton
@Startup
@Identifier("start-position")
class StartPosition implements KafkaConsumerRebalanceListener {
    private static final Logger LOG = Logger.getLogger(StartPosition.class);

    private final long startedAt;

    StartPosition(Clock clock) {
        startedAt = clock.millis();
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> assigned) {
        try {
            Positions.startUnreadAt(consumer, assigned, startedAt);
        } catch (KafkaException e) {
            LOG.warnf("Live events go on from the newest: %s", Causes.root(e));
        }
    }
}
