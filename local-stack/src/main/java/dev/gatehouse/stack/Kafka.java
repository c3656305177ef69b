package dev.gatehouse.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.common.GroupState;

/** One Kafka node, broker and controller at once, in a JVM of its own. */
final class Kafka {
    static final String NAME = "kafka";

    private final DataFolder data;
    private final int port;
    private final int controllerPort;

    Kafka(DataFolder data, int port, int controllerPort) {
        this.data = data;
        this.port = port;
        this.controllerPort = controllerPort;
    }

    String address() {
        return Ports.HOST + ":" + port;
    }

    Child prepare() throws IOException {
        Path home = Files.createDirectories(data.resolve(NAME));
        String controller = Ports.HOST + ":" + controllerPort;
        // The folder is relative because Kafka would split an absolute path at any comma in it.
        DataFolder.write(home.resolve(KafkaNode.SETTINGS_FILE), """
                log.dirs=data
                process.roles=broker,controller
                node.id=1
                listeners=PLAINTEXT://%s,CONTROLLER://%s
                controller.listener.names=CONTROLLER
                controller.quorum.voters=1@%s
                auto.create.topics.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                share.coordinator.state.topic.replication.factor=1
                group.initial.rebalance.delay.ms=0
                log.cleaner.dedupe.buffer.size=8388608
                # A killed node may not register again until its old session has run out.
                broker.session.timeout.ms=6000
                broker.heartbeat.interval.ms=500
                """.formatted(address(), controller, controller));
        ProcessBuilder launch = new ProcessBuilder(
                        Child.java(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ReservedCodeCacheSize=240m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KafkaNode.class.getName())
                .directory(home.toFile());
        return new Child(
                NAME,
                port,
                launch,
                data.log(NAME),
                () -> ask(admin -> !admin.describeCluster().nodes().get().isEmpty()));
    }

    /** Whether at least {@code count} consumers have been assigned partitions, and so will read an event as soon as it is sent. */
    boolean hasConsumers(int count) {
        return ask(admin -> {
            List<String> groups = admin.listGroups().all().get().stream()
                    .map(GroupListing::groupId)
                    .filter(group -> group.startsWith("gatehouse-") && !group.startsWith("gatehouse-webhook-"))
                    .toList();
            return admin.describeConsumerGroups(groups).all().get().values().stream()
                            .filter(group -> group.groupState() == GroupState.STABLE)
                            .map(ConsumerGroupDescription::members)
                            .filter(members -> members.stream()
                                    .anyMatch(member -> !member.assignment()
                                            .topicPartitions()
                                            .isEmpty()))
                            .mapToInt(Collection::size)
                            .sum()
                    >= count;
        });
    }

    private boolean ask(Question question) {
        Properties settings = new Properties();
        settings.put(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, address());
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 2000);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 2000);
        try (Admin admin = Admin.create(settings)) {
            return question.ask(admin);
        } catch (ExecutionException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private interface Question {
        boolean ask(Admin admin) throws ExecutionException, InterruptedException;
    }
}
