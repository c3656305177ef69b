package dev.gatehouse.system.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** Prints each line as it is measured, and keeps all in {@code system-tests/target/benchmark.md}. */
final class Report {
    private static final Path FILE = Path.of("target/benchmark.md");

    private Report() {}

    static void begin() throws IOException {
        Files.writeString(FILE, "");
    }

    static void table(String title) {
        line("%n## %s%n", title);
        line("| Job | Per second | Lowest to highest | p50 ms | p99 ms | Wrong | Errors | RSS MB | CPU µs each |");
        line("|---|---|---|---|---|---|---|---|---|");
    }

    @FormatMethod
    static void line(String format, Object... values) {
        String line = String.format(Locale.ROOT, format, values);
        System.out.println(line);
        try {
            Files.writeString(FILE, line + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
