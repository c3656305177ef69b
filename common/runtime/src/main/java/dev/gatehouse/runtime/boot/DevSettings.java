package dev.gatehouse.runtime.boot;

import java.io.IOException;
import java.io.Reader;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The addresses and secrets that {@code ./run --stores-only} writes for a module that runs in {@code mvn quarkus:dev}. */
final class DevSettings {
    private final Path data;
    private final Path file;

    /** A relative {@code dataFolder} starts at the root of the checkout, which is the parent of {@code moduleFolder}. */
    DevSettings(Path moduleFolder, String dataFolder) {
        data = moduleFolder.resolveSibling(dataFolder).normalize();
        file = data.resolve("secrets/dev").resolve(moduleFolder.getFileName() + ".properties");
    }

    /** Maven runs dev mode in the module's folder. */
    static DevSettings ofThisModule() {
        return new DevSettings(Path.of("").toAbsolutePath(), System.getProperty("gatehouse.data", ".gatehouse"));
    }

    /**
     * Quarkus sets its {@code LaunchMode} only after {@code main} has begun, so the class loader is asked instead.
     * A packaged module has a different class loader, and no variable or profile can change that.
     */
    static boolean isDevMode() {
        return DevSettings.class.getClassLoader().getClass().getSimpleName().equals("QuarkusClassLoader");
    }

    /** Returns the settings by property name, or nothing if the stores are not running. */
    Optional<Map<String, String>> read() {
        Properties settings = new Properties();
        try (Reader text = Files.newBufferedReader(file)) {
            settings.load(text);
            // A ./run that was killed leaves the file behind, so check that its token issuer still listens.
            URI issuer = URI.create(settings.getProperty("stack.issuer"));
            new Socket(issuer.getHost(), issuer.getPort()).close();
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.of(settings.stringPropertyNames().stream()
                .collect(Collectors.toMap(Function.identity(), settings::getProperty)));
    }

    String howToStartTheStores() {
        return "no stores are running on " + data
                + "; start ./run --stores-only, or name its --data folder with -Dgatehouse.data=FOLDER";
    }
}
