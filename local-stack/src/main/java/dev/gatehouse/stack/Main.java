package dev.gatehouse.stack;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "${sys:gatehouse.command:-./run}",
        description = "Runs Gatehouse with its own PostgreSQL, Kafka and token issuer, on loopback.")
@SuppressWarnings("FieldCanBeFinal") // picocli sets the options.
public final class Main implements Callable<Integer> {
    static final String COMMAND = System.getProperty("gatehouse.command", "./run");
    private static final int MAX_REPLICAS = 8;

    @Option(names = "--port", paramLabel = "PORT", description = "The gateway's port. Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--stores-only",
            description =
                    "Starts PostgreSQL, Kafka and the issuer, for modules that you run yourself, as with mvn quarkus:dev.")
    private boolean storesOnly;

    @Option(names = "--demo", description = "Fills a workspace with sample data, and prints its link.")
    private boolean demo;

    @Option(
            names = "--webhook",
            paramLabel = "URL",
            description = "Posts events to this URL, and prints the secret that signs them.")
    private @Nullable String webhook;

    @Option(names = "--replicas", paramLabel = "N", description = "Processes for each service. Default: 1.")
    private int replicas = 1;

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            scope = ScopeType.INHERIT,
            description = "Where data, secrets and logs are kept. Default: .gatehouse.")
    private Path data = Path.of(".gatehouse");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    @SuppressWarnings("unused")
    private boolean help;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, arguments) -> {
                    System.err.println(failure.getMessage() + "; see " + COMMAND + " --help.");
                    return CommandLine.ExitCode.USAGE;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println(failure instanceof StackProblem ? failure.getMessage() : "Failed: " + failure);
                    return 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > 65_535) {
            throw new StackProblem("--port must be between 1 and 65535.");
        }
        if (replicas < 1 || replicas > MAX_REPLICAS) {
            throw new StackProblem("--replicas must be between 1 and " + MAX_REPLICAS + ".");
        }
        if (demo && storesOnly) {
            throw new StackProblem("--demo needs the services, so it cannot go with --stores-only.");
        }
        if (webhook != null && storesOnly) {
            throw new StackProblem("--webhook needs the gateway, so it cannot go with --stores-only.");
        }
        LocalWebhook endpoint = webhook == null ? null : new LocalWebhook(webhook);
        String builtApps = storesOnly ? null : requireNonNull(System.getProperty("gatehouse.apps"));
        new LocalStack(builtApps, new DataFolder(data), port, replicas, demo, endpoint).runUntilStopped();
        return 0;
    }

    @Command(name = "token", description = "Prints a token for the running stack.")
    void token(
            @Parameters(paramLabel = "USER", description = "The user's id, such as alice.") String user,
            @Option(names = "--role", paramLabel = "ROLE", description = "platform-admin or platform-service.")
                    @Nullable
                    List<String> roles)
            throws IOException, InterruptedException {
        System.out.println(TokenClient.fetch(new DataFolder(data), user, requireNonNullElse(roles, List.of())));
    }

    @Command(name = "events", description = "Prints the running stack's events as they happen, one on each line.")
    void events(
            @Option(names = "--from-beginning", description = "Starts with those of the past.") boolean fromBeginning) {
        EventTail.print(new DataFolder(data), fromBeginning);
    }
}
