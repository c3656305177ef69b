package dev.gatehouse.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The main class of Kafka's JVM. It formats the storage on first use. */
public final class KafkaNode {
    static final String SETTINGS_FILE = "server.properties";
    // The user's broker settings, which override the generated ones.
    private static final String OWN_SETTINGS_FILE = "own.properties";

    private KafkaNode() {}

    public static void main(String[] args) throws Exception {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        Properties settings = Utils.loadProps(SETTINGS_FILE);
        if (Files.exists(Path.of(OWN_SETTINGS_FILE))) {
            settings.putAll(Utils.loadProps(OWN_SETTINGS_FILE));
        }
        String storage = settings.getProperty("log.dirs");
        if (!Files.exists(Path.of(storage, "meta.properties"))) {
            new Formatter()
                    .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(storage)
                    .setMetadataLogDirectory(storage)
                    .setControllerListenerName(settings.getProperty("controller.listener.names"))
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        try {
            server.startup();
        } catch (RuntimeException e) {
            // Kafka's threads would keep a broken node's process alive, so the supervisor would never restart it.
            System.err.println("Kafka did not start: " + e);
            Runtime.getRuntime().halt(1);
        }
        server.awaitShutdown();
    }
}
