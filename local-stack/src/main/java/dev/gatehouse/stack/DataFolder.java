package dev.gatehouse.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder that holds one stack's data, secrets and logs. */
final class DataFolder {
    private static final int SECRET_BYTES = 24;

    private final Path root;
    // The lock is held until the process ends, and the system releases it even after a kill.
    private @Nullable FileChannel lock;

    DataFolder(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    void lock() {
        try {
            Files.createDirectories(root.resolve("logs"));
            Files.createDirectories(
                    root.resolve("secrets"),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw new StackProblem(
                        "Another " + Main.COMMAND + " is using " + root + "; stop it, or pass another --data folder.");
            }
        } catch (IOException e) {
            throw new StackProblem("Cannot write to " + root + "; pass another --data folder.");
        }
    }

    Path root() {
        return root;
    }

    Path resolve(String name) {
        return root.resolve(name);
    }

    Path log(String name) {
        return root.resolve("logs").resolve(name + ".log");
    }

    Path secretFile(String name) {
        return root.resolve("secrets").resolve(name);
    }

    /** Returns the named secret, which is generated at random on first use and then kept. */
    String secret(String name) throws IOException {
        return secret(name, () -> {
            byte[] bytes = new byte[SECRET_BYTES];
            new SecureRandom().nextBytes(bytes);
            return HexFormat.of().formatHex(bytes);
        });
    }

    String secret(String name, Supplier<String> make) throws IOException {
        Path file = secretFile(name);
        if (!Files.exists(file)) {
            write(file, make.get());
        }
        return Files.readString(file);
    }

    /** Writes the file atomically, so that a reader sees either the old content or the new. */
    static void write(Path file, String content) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        Files.writeString(draft, content);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
