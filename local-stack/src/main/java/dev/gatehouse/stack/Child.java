package dev.gatehouse.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A supervised process: how to start it, how to tell that it is ready, and its current run. */
final class Child {
    private static final Duration START_LIMIT = Duration.ofMinutes(4);
    private static final Pattern MIGRATION = Pattern.compile("Migration (waits|.* has run for)[^\"]*");
    private static final int TAIL_BYTES = 8192;

    private final String name;
    private final int port;
    private final ProcessBuilder launch;
    private final Path log;
    private final BooleanSupplier ready;
    private volatile @Nullable Process process;

    Child(String name, int port, ProcessBuilder launch, Path log, BooleanSupplier ready) {
        this.name = name;
        this.port = port;
        this.launch = launch.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        this.log = log;
        this.ready = ready;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    String name() {
        return name;
    }

    Path log() {
        return log;
    }

    Process process() {
        return requireNonNull(process);
    }

    StackFile.Entry entry() {
        return new StackFile.Entry(name, process().pid(), port);
    }

    void start() throws IOException {
        process = launch.start();
    }

    void awaitReady() throws InterruptedException {
        await(ready);
    }

    /** Fails with the log's path if the process dies first, or takes too long. A migration may take any time. */
    void await(BooleanSupplier condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(START_LIMIT);
        String shown = "";
        while (!condition.getAsBoolean()) {
            if (process().waitFor(200, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                // A module that refuses its settings says why in the last line of its log.
                String last = lastLine();
                throw new StackProblem(name + " did not start; see " + log + "."
                        + (last.startsWith("Cannot start: ") ? "\n" + last : ""));
            }
            String line = lastLine();
            Matcher migration = MIGRATION.matcher(line);
            if (!line.equals(shown) && migration.find()) {
                System.out.println("       " + name + ": " + migration.group());
                shown = line;
                deadline = Instant.now().plus(START_LIMIT);
            }
        }
    }

    private String lastLine() {
        try (SeekableByteChannel file = Files.newByteChannel(log)) {
            file.position(Math.max(0, file.size() - TAIL_BYTES));
            return new String(Channels.newInputStream(file).readAllBytes(), UTF_8)
                    .lines()
                    .reduce("", (earlier, later) -> later);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
