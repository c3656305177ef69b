package dev.gatehouse.stack;

import dev.gatehouse.issuer.Issuer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Starts everything in order, then keeps it running until the process is told to stop. */
final class LocalStack {
    // Each module has one Kafka consumer, and workspace-service has a second.
    private static final int CONSUMERS_PER_REPLICA = 5;
    private static final long WATCH_INTERVAL_MS = 500;

    /** The folder of each packaged module, with {@code {module}} for its name. Null starts only the stores. */
    private final @Nullable String builtApps;

    private final DataFolder data;
    private final DevFiles devFiles;
    private final int port;
    private final int replicas;
    private final Supervisor supervisor;
    private final long startedAt = System.nanoTime();
    private final boolean demo;
    private final @Nullable LocalWebhook webhook;

    LocalStack(
            @Nullable String builtApps,
            DataFolder data,
            int port,
            int replicas,
            boolean demo,
            @Nullable LocalWebhook webhook) {
        this.demo = demo;
        this.builtApps = builtApps;
        this.data = data;
        this.devFiles = new DevFiles(data);
        this.port = port;
        this.replicas = replicas;
        this.supervisor = new Supervisor(data);
        this.webhook = webhook;
    }

    void runUntilStopped() throws IOException, InterruptedException {
        data.lock();
        removeStackFile();
        devFiles.remove();
        supervisor.stopOrphans();
        Ports ports = new Ports(data);
        ports.claim(port);
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));

        int issuerPort = ports.pick("issuer");
        Issuer issuer = new Issuer(Ports.url(issuerPort), data.secret("issuer-key", Issuer::newKey));
        Postgres postgres = new Postgres(data, ports.pick(Postgres.NAME));
        Kafka kafka = new Kafka(data, ports.pick(Kafka.NAME), ports.pick("kafka-controller"));
        Apps apps = new Apps(data, ports, port, replicas);
        issuer.start(Ports.address(issuerPort));
        startStores(postgres, kafka);
        if (builtApps != null) {
            apps.copyFrom(builtApps);
            startApps(
                    apps.prepare(postgres, kafka, issuer, webhook == null ? Map.of() : webhook.variables(data)), kafka);
        } else {
            apps.describeTo(devFiles, postgres, kafka, issuer);
        }

        List<String> gateways = apps.gatewayUrls();
        String roomClientKey = apps.roomClientKey();
        Runnable publish = () -> write(new StackFile(
                gateways.get(0), gateways, issuer.url(), kafka.address(), roomClientKey, supervisor.entries()));
        String console = gateways.get(0) + "/console/";
        if (demo) {
            progress("Filling the demo workspace");
            console = new Demo(gateways.get(0), issuer).fill() + "  (sign in as Alice)";
        }
        supervisor.unlessStopping(publish);
        if (webhook != null) {
            progress("Webhooks go to " + webhook.url() + ", signed with the secret " + webhook.secret(data));
        }
        progress("Ready");
        if (builtApps != null) {
            System.out.println(welcome(gateways.get(0), issuer.url(), kafka.address(), console));
        } else {
            System.out.println(
                    "\nStart the modules yourself. In a checkout, run mvn quarkus:dev in each module's folder.");
        }
        while (true) {
            Thread.sleep(WATCH_INTERVAL_MS);
            supervisor.restartDead(publish);
        }
    }

    private void startStores(Postgres postgres, Kafka kafka) throws IOException, InterruptedException {
        progress("Gatehouse " + LocalStack.class.getPackage().getImplementationVersion());
        progress("Starting PostgreSQL and Kafka, with data in " + data);
        Child broker = supervisor.start(kafka.prepare());
        supervisor.start(postgres.prepare()).awaitReady();
        for (App service : App.SERVICES) {
            postgres.ensureDatabase(service.database());
        }
        progress("postgres is up");
        broker.awaitReady();
        progress("kafka is up");
    }

    private void startApps(List<Child> apps, Kafka kafka) throws IOException, InterruptedException {
        progress("Starting the services");
        for (Child app : apps) {
            supervisor.start(app);
        }
        for (Child app : apps) {
            app.awaitReady();
            progress(app.name() + " is up");
        }
        apps.get(0).await(() -> kafka.hasConsumers(CONSUMERS_PER_REPLICA * replicas));
    }

    private void stop() {
        progress("Stopping");
        try {
            supervisor.stopAll(this::removeStackFile);
            devFiles.remove();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(StackFile file) {
        try {
            file.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void removeStackFile() {
        data.resolve(StackFile.NAME).toFile().delete();
    }

    private void progress(String step) {
        System.out.printf(
                Locale.ROOT,
                "[%3ds] %s%n",
                Duration.ofNanos(System.nanoTime() - startedAt).toSeconds(),
                step);
    }

    private static String welcome(String gateway, String issuer, String kafka, String console) {
        return """

                  API        {gateway}
                  Console    {console}
                  Reference  {gateway}/docs
                  Kafka      {kafka}

                Try it in another terminal. Ctrl-C here stops everything and keeps the data.

                  TOKEN=$(curl -s {issuer}/token -d '{"sub": "alice", "name": "Alice"}' | cut -d '"' -f 4)
                  curl -s {gateway}/workspaces/create -H "Authorization: Bearer $TOKEN" -d '{"name": "Team '$RANDOM'"}'
                  curl -s {gateway}/workspaces -H "Authorization: Bearer $TOKEN"
                """.replace("{gateway}", gateway)
                .replace("{issuer}", issuer)
                .replace("{kafka}", kafka)
                .replace("{console}", console);
    }
}
