package dev.gatehouse.stack;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL build that Maven fetched for this platform. */
final class PostgresBinaries {
    private PostgresBinaries() {}

    static String archiveName(String os, String architecture) {
        String system = os.startsWith("Mac") ? "darwin" : os.toLowerCase(Locale.ROOT);
        String machine = switch (architecture) {
            case "amd64", "x86_64" -> "x86_64";
            case "aarch64", "arm64" -> "arm_64";
            default -> architecture;
        };
        return "postgres-" + system + "-" + machine + ".txz";
    }

    /** Returns the folder with the programs. Each PostgreSQL build has its own folder, so a new version is unpacked again. */
    static Path unpackInto(Path parent) throws IOException {
        String os = System.getProperty("os.name");
        String architecture = System.getProperty("os.arch");
        URL archive = PostgresBinaries.class.getResource("/" + archiveName(os, architecture));
        if (archive == null) {
            throw new StackProblem("There is no PostgreSQL build for " + os + " on " + architecture
                    + "; build Gatehouse on this machine, if it is Linux or macOS on x86-64 or ARM.");
        }
        Path home = parent.resolve("build-" + archive.openConnection().getContentLengthLong());
        if (!Files.exists(home)) {
            Path draft = parent.resolve("unpacking");
            DataFolder.deleteTree(draft);
            try (TarArchiveInputStream tar =
                    new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.openStream())))) {
                for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                    unpack(entry, tar, draft);
                }
            }
            Files.move(draft, home);
        }
        return home.resolve("bin");
    }

    private static void unpack(TarArchiveEntry entry, InputStream content, Path folder) throws IOException {
        if (entry.isDirectory()) {
            return;
        }
        Path file = entry.resolveIn(folder);
        Files.createDirectories(requireNonNull(file.getParent()));
        if (entry.isSymbolicLink()) {
            Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
        } else if (entry.isLink()) {
            Files.copy(folder.resolve(entry.getLinkName()), file, StandardCopyOption.COPY_ATTRIBUTES);
        } else {
            Files.copy(content, file);
            file.toFile().setExecutable(true, false);
        }
    }
}
