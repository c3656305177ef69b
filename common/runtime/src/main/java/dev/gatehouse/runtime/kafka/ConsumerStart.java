package dev.gatehouse.runtime.kafka;

import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.ChannelRegistry;
import io.smallrye.reactive.messaging.PausableChannel;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.utils.Utils;
import org.jboss.logging.Logger;

/**
 * Resumes the Kafka consumers, which start paused, once a broker's host name resolves and the login works. Creating a consumer before that
 * would fail, and SmallRye would not retry.
 */
@Singleton
class ConsumerStart {
    private static final Logger LOG = Logger.getLogger(ConsumerStart.class);
    private static final long RETRY_SECONDS = 2;

    private final KafkaSettings settings;
    private final Map<String, Object> connection;
    private final ChannelRegistry channels;
    private final ConsumerWatch watch;
    private volatile boolean stopped;

    ConsumerStart(
            KafkaSettings settings,
            @Identifier("default-kafka-broker") Map<String, Object> connection,
            ChannelRegistry channels,
            ConsumerWatch watch) {
        this.settings = settings;
        this.connection = connection;
        this.channels = channels;
        this.watch = watch;
    }

    void start(@Observes StartupEvent event) {
        if (ThisModule.isServing()) {
            tryLater();
        }
    }

    /* In dev mode the JVM outlives the application, and the retries would go on for ever. */
    void stop(@Observes ShutdownEvent event) {
        stopped = true;
    }

    private void tryLater() {
        CompletableFuture.delayedExecutor(RETRY_SECONDS, TimeUnit.SECONDS).execute(this::resumeIfResolvable);
    }

    private void resumeIfResolvable() {
        if (stopped) {
            return;
        }
        List<PausableChannel> consumers = channels.getIncomingNames().stream()
                .map(channels::getPausable)
                .filter(Objects::nonNull)
                .toList();
        if (consumers.isEmpty()
                || Stream.of(settings.bootstrapServers().split(",", -1)).noneMatch(ConsumerStart::resolves)) {
            LOG.warn("Consumers wait until a name in GATEHOUSE_KAFKA_BOOTSTRAP_SERVERS resolves");
            tryLater();
            return;
        }

        try {
            // Only the operator's properties can make a client fetch a token or read a key store when it is created.
            if (settings.propertiesFile().isPresent()) {
                Admin.create(connection).close(Duration.ZERO);
            }
        } catch (KafkaException e) {
            LOG.warnf(
                    "Consumers wait until GATEHOUSE_KAFKA_PROPERTIES_FILE gives a working client: %s",
                    KafkaConnection.describe(e));
            tryLater();
            return;
        }
        consumers.forEach(PausableChannel::resume);
        watch.begin();
    }

    private static boolean resolves(String server) {
        String host = Utils.getHost(server.strip());
        try {
            return host != null && InetAddress.getAllByName(host).length > 0;
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
