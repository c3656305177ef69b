package dev.gatehouse.runtime.boot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevSettingsTest {
    @TempDir
    Path checkout;

    @Test
    void withoutAFileTheUserIsToldToStartTheStores() {
        DevSettings settings = new DevSettings(checkout.resolve("gateway"), ".gatehouse");

        assertThat(settings.read()).isEmpty();
        assertThat(settings.howToStartTheStores())
                .contains(checkout.resolve(".gatehouse").toString(), "./run --stores-only");
    }

    @Test
    void aFileCountsOnlyWhileItsStackIsRunning() throws IOException {
        DevSettings settings = new DevSettings(checkout.resolve("gateway"), "other data");
        Path folder = Files.createDirectories(checkout.resolve("other data/secrets/dev"));

        try (ServerSocket issuer = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Files.writeString(
                    folder.resolve("gateway.properties"),
                    "gatehouse.http.port=8081\nstack.issuer=http://127.0.0.1:" + issuer.getLocalPort());

            assertThat(settings.read().orElseThrow()).containsEntry("gatehouse.http.port", "8081");
        }
        assertThat(settings.read()).isEmpty();
    }
}
