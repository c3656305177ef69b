package dev.gatehouse.system.support;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;

/** Three brokers on loopback, each the local stack's Kafka node. The first is the controller too. */
public final class KafkaCluster implements AutoCloseable {
    public static final int BROKERS = 3;

    private final List<Process> nodes = new ArrayList<>();
    private final int firstPort = Stack.freePort();
    private final int controllerPort = Stack.freePort();
    private final Admin admin = Admin.create(Map.of("bootstrap.servers", address()));

    /** A topic has one replica unless its creator says otherwise, as is Kafka's default. */
    public KafkaCluster() throws IOException {
        Path folder = Shell.freshFolder("kafka cluster");
        Uuid cluster = Uuid.randomUuid();
        for (int id = 1; id <= BROKERS; id++) {
            Path home = folder.resolve("node-" + id);
            // A node that finds no storage would found a cluster of its own.
            Files.writeString(
                    Files.createDirectories(home.resolve("data")).resolve("meta.properties"),
                    "version=1\ncluster.id=%s\nnode.id=%s\n".formatted(cluster, id));
            Files.writeString(home.resolve("server.properties"), settings(id));
            Process node = Shell.start(home, Map.of(), home.resolve("kafka.log"), command());
            Runtime.getRuntime().addShutdownHook(new Thread(node::destroyForcibly));
            nodes.add(node);
        }
    }

    public void awaitBrokers() {
        await().atMost(Stack.PATIENCE)
                .failFast("A node has ended", () -> !nodes.stream().allMatch(Process::isAlive))
                .ignoreExceptions()
                .until(() -> admin.describeCluster().nodes().get().size() == BROKERS);
    }

    public String address() {
        return "127.0.0.1:" + firstPort;
    }

    public Admin admin() {
        return admin;
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        nodes.forEach(node -> node.destroyForcibly().onExit().join());
    }

    private String settings(int id) {
        return """
                log.dirs=data
                node.id=%s
                process.roles=%s
                listeners=%s
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
                controller.listener.names=CONTROLLER
                controller.quorum.voters=1@127.0.0.1:%s
                auto.create.topics.enable=false
                offsets.topic.num.partitions=1
                log.cleaner.enable=false
                broker.heartbeat.interval.ms=500
                """.formatted(
                        id,
                        id == 1 ? "broker,controller" : "broker",
                        id == 1
                                ? "PLAINTEXT://" + address() + ",CONTROLLER://127.0.0.1:" + controllerPort
                                : "PLAINTEXT://127.0.0.1:" + Stack.freePort(),
                        controllerPort);
    }

    private static List<String> command() {
        Path built = Stack.CHECKOUT.resolve("local-stack/target");
        return QuickJvm.command(
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-cp",
                built.resolve("local-stack.jar") + ":" + built.resolve("lib") + "/*",
                "dev.gatehouse.stack.KafkaNode");
    }
}
