package dev.gatehouse.stack;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How PostgreSQL's programs are run. Making a command may change the owner of files, so no server may be running. */
public final class PostgresCommands {
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + Ports.HOST,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "max_connections=500",
            "shared_buffers=512MB",
            "shared_preload_libraries=pg_stat_statements");

    private PostgresCommands() {}

    /** Each of the further settings is {@code name=value}. */
    public static ProcessBuilder server(Path bin, Path cluster, int port, List<String> furtherSettings)
            throws InterruptedException {
        List<String> arguments = new ArrayList<>(List.of("-D", cluster.toString(), "-p", Integer.toString(port)));
        Stream.concat(SETTINGS.stream(), furtherSettings.stream())
                .forEach(setting -> arguments.addAll(List.of("-c", setting)));
        return of(requireNonNull(cluster.getParent()), bin.resolve("postgres"), arguments);
    }

    static ProcessBuilder of(Path home, Path program, List<String> arguments) throws InterruptedException {
        List<String> words = new ArrayList<>(NotRoot.prefixFor(home));
        words.add(program.toString());
        words.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        // Without a locale that it knows, the server refuses to start on macOS.
        builder.environment().put("LC_ALL", "C");
        return builder;
    }
}
