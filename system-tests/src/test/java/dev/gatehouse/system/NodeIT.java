package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The tests that need Node.js: the stock Socket.IO client, the example chat and the console in Chromium, and two
 * schema checks. {@code .ci/run} turns them on.
 */
@EnabledIfSystemProperty(named = "gatehouse.node", matches = "true")
class NodeIT {
    @ParameterizedTest
    @ValueSource(strings = {"socket-io", "chat", "console", "moderator", "review", "import", "asyncapi", "manifests"})
    void passes(String name) {
        Shell.Result result = Shell.run(
                Stack.CHECKOUT,
                Map.of("GATEHOUSE_DATA", Stack.shared().data().toString()),
                "node",
                "system-tests/node/" + name + ".test.mjs");

        assertThat(result.status()).as(result.output()).isZero();
    }
}
