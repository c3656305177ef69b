package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Readme;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Order(2)
class ArchiveIT {
    @Test
    void theArchiveRunsOutsideTheCheckoutAndItsPrintedLinesWork(@TempDir Path outside) throws IOException {
        Path folder = Files.createDirectory(outside.resolve("with space"));
        Readme.paste(
                folder,
                "tar -xzf '" + Stack.CHECKOUT + "'/distribution/target/gatehouse-" + Stack.VERSION
                        + ".tar.gz --strip-components 1");

        try (Stack stack = Stack.start(
                folder, folder.resolve(".gatehouse"), Map.of(), "bin/gatehouse", "--port", "" + Stack.freePort())) {
            String output = await().until(stack::output, text -> text.contains("/workspaces -H"));

            assertThat(Readme.paste(folder, output.substring(output.indexOf("TOKEN="))))
                    .contains("\"workspaces\":[{");
            assertThat(Readme.paste(folder, "bin/gatehouse token alice")).startsWith("ey");
        }
    }
}
