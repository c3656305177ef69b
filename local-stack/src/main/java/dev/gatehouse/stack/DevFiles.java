package dev.gatehouse.stack;

import dev.gatehouse.issuer.Issuer;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** The settings files that the modules read in {@code mvn quarkus:dev}. They hold passwords, so they are kept with the secrets. */
final class DevFiles {
    private final Path folder;

    DevFiles(DataFolder data) {
        folder = data.secretFile("dev");
    }

    /** The module connects to {@code stack.issuer} to find out whether this stack is still running. */
    void write(App app, Map<String, String> settings, Issuer issuer) throws IOException {
        Properties properties = new Properties();
        properties.putAll(settings);
        properties.setProperty("stack.issuer", issuer.url());
        StringWriter text = new StringWriter();
        properties.store(text, null);
        DataFolder.write(Files.createDirectories(folder).resolve(app.module() + ".properties"), text.toString());
    }

    void remove() throws IOException {
        DataFolder.deleteTree(folder);
    }
}
