package dev.gatehouse.stack;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.issuer.Issuer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Works out the command, ports and environment of each replica of the four modules. */
final class Apps {
    private static final String ROOM_CLIENT_KEY = "gatehouse.room.client-key";
    /* Unknown options are ignored because early updates of Java 17 do not have TrimNativeHeapInterval. */
    private static final String DEFAULT_JAVA_OPTIONS = "-XX:+UseParallelGC -XX:TrimNativeHeapInterval=10000"
            + " -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:MaxInlineLevel=9 -XX:C1MaxInlineSize=20"
            + " -XX:+IgnoreUnrecognizedVMOptions";

    private final DataFolder data;
    private final Ports ports;
    private final int replicas;
    private final Map<App, List<Failover.Replica>> addresses = new EnumMap<>(App.class);

    Apps(DataFolder data, Ports ports, int gatewayPort, int replicas) throws IOException {
        this.data = data;
        this.ports = ports;
        this.replicas = replicas;
        for (App app : App.values()) {
            List<Failover.Replica> picked = new ArrayList<>();
            for (int i = 0; i < replicas; i++) {
                int port = app == App.GATEWAY && i == 0 ? gatewayPort : ports.pick(label(app, i));
                picked.add(new Failover.Replica(
                        port, URI.create(Ports.url(ports.pick(label(app, i) + "-management")) + "/q/health/ready")));
            }
            addresses.put(app, picked);
        }
    }

    List<String> gatewayUrls() {
        return replicasOf(App.GATEWAY).stream()
                .map(replica -> Ports.url(replica.port()))
                .toList();
    }

    String roomClientKey() throws IOException {
        return System.getenv().getOrDefault(variableFor(ROOM_CLIENT_KEY), data.secret("room-client-key"));
    }

    /** Processes run from a copy, so that a build in the checkout cannot change jars under them. */
    void copyFrom(String folderPattern) throws IOException {
        DataFolder.deleteTree(data.resolve("apps"));
        for (App app : App.values()) {
            Path built = Path.of(folderPattern.replace("{module}", app.module()));
            try (Stream<Path> files = Files.walk(built)) {
                Files.createDirectories(data.resolve("apps"));
                for (Path file : files.toList()) {
                    Files.copy(file, home(app).resolve(built.relativize(file)));
                }
            }
        }
    }

    List<Child> prepare(Postgres postgres, Kafka kafka, Issuer issuer, Map<String, String> gatewayVariables)
            throws IOException {
        List<Child> children = new ArrayList<>();
        for (int i = 0; i < replicas; i++) {
            Map<String, String> shared = sharedSettings(i, kafka, issuer);
            for (App app : App.values()) {
                Map<String, String> settings = settings(app, i, shared, postgres);
                if (app == App.GATEWAY) {
                    settings.putAll(gatewayVariables);
                }
                children.add(child(app, i, settings));
            }
        }
        return children;
    }

    /** Gives each module in dev mode the settings that its first replica would get. */
    void describeTo(DevFiles files, Postgres postgres, Kafka kafka, Issuer issuer) throws IOException {
        Map<String, String> shared = sharedSettings(0, kafka, issuer);
        for (App app : App.values()) {
            files.write(app, settings(app, 0, shared, postgres), issuer);
        }
    }

    private Map<String, String> sharedSettings(int replica, Kafka kafka, Issuer issuer) throws IOException {
        Map<String, String> shared = serviceUrls(replica);
        shared.put("gatehouse.auth.issuer", issuer.url());
        shared.put("gatehouse.auth.jwks-url", issuer.jwksUrl());
        shared.put("gatehouse.auth.audience", Issuer.AUDIENCE);
        shared.put("gatehouse.kafka.bootstrap-servers", kafka.address());
        shared.put("gatehouse.internal.secret", data.secret("internal"));
        // The user's own GATEHOUSE_* variables override these, but not the addresses and credentials of one process.
        shared.replaceAll((name, value) -> System.getenv().getOrDefault(variableFor(name), value));
        return shared;
    }

    private Map<String, String> settings(App app, int replica, Map<String, String> shared, Postgres postgres)
            throws IOException {
        Failover.Replica address = replicasOf(app).get(replica);
        Map<String, String> settings = new HashMap<>(shared);
        settings.put("gatehouse.http.host", Ports.HOST);
        settings.put("gatehouse.http.port", Integer.toString(address.port()));
        settings.put(
                "gatehouse.management.port",
                Integer.toString(address.readiness().getPort()));
        if (app != App.GATEWAY) {
            settings.put("gatehouse.db.url", postgres.url(app.database()));
            settings.put("gatehouse.db.user", app.database());
            settings.put("gatehouse.db.password", data.secret("db-" + app.database()));
        }
        if (app == App.MODERATION) {
            settings.put(ROOM_CLIENT_KEY, roomClientKey());
        }
        return settings;
    }

    private Child child(App app, int replica, Map<String, String> settings) throws IOException {
        Failover.Replica address = replicasOf(app).get(replica);
        // These JVM options are the same as in the Helm chart.
        String options = (app == App.WORKSPACE ? "-Xmx512m -Xms160m -Xmn96m " : "-Xmx256m -Xms112m -Xmn48m ")
                + DEFAULT_JAVA_OPTIONS + " " + System.getenv().getOrDefault("GATEHOUSE_JAVA_OPTIONS", "");
        List<String> command = new ArrayList<>(List.of(
                Child.java(),
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + Files.createDirectories(home(app).resolve("tmp"))));
        command.addAll(List.of(options.strip().split("\\s+")));
        command.addAll(List.of("-jar", "quarkus-run.jar"));
        ProcessBuilder launch = new ProcessBuilder(command).directory(home(app).toFile());
        Map<String, String> environment = launch.environment();
        settings.forEach((name, value) -> environment.put(variableFor(name), value));
        environment.putIfAbsent("MALLOC_ARENA_MAX", "2");
        return new Child(app.module(), address.port(), launch, data.log(label(app, replica)), address::isReady);
    }

    /** Replica n calls replica n of each service while that replica is up, so each gateway uses different processes. */
    private Map<String, String> serviceUrls(int replica) throws IOException {
        Map<String, String> urls = new HashMap<>();
        for (App service : App.SERVICES) {
            List<Failover.Replica> preferred = new ArrayList<>(replicasOf(service));
            Collections.rotate(preferred, -replica);
            int port = preferred.get(0).port();
            if (replicas > 1) {
                port = ports.pick(label(service, replica) + "-failover");
                Failover.listen(port, preferred);
            }
            urls.put(service.urlSetting(), Ports.url(port));
        }
        return urls;
    }

    private List<Failover.Replica> replicasOf(App app) {
        return requireNonNull(addresses.get(app));
    }

    private Path home(App app) {
        return data.resolve("apps").resolve(app.module());
    }

    private static String variableFor(String setting) {
        return setting.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    private static String label(App app, int replica) {
        return app.module() + "-" + (replica + 1);
    }
}
