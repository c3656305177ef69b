package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Operations;
import dev.gatehouse.system.support.Readme;
import dev.gatehouse.system.support.Receiver;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Pastes the README's commands into a shell, in a folder outside the checkout whose path has spaces. The archive makes
 * the data, and {@code ./run} starts on it again. This runs while no other stack does.
 */
@Order(1)
@Operations
class ReadmeIT {
    @Test
    void theJourneyWorksAsWrittenAndIsStillThereAfterARestart(@TempDir Path outside) throws IOException {
        Path folder = Files.createDirectory(outside.resolve("with space"));
        Readme.paste(
                folder,
                "tar -xzf '" + Stack.CHECKOUT + "'/distribution/target/gatehouse-" + Stack.VERSION
                        + ".tar.gz --strip-components 1");
        Path data = folder.resolve(".gatehouse");
        String port = Integer.toString(Stack.freePort());
        String variables;
        List<ProcessHandle> children;
        Map<String, String> withoutPages = new HashMap<>(Stack.QUICK_START);
        withoutPages.put("GATEHOUSE_CONSOLE_ENABLED", "false");

        try (Receiver receiver = new Receiver().start();
                Stack stack = Stack.start(
                        folder,
                        data,
                        Map.of(),
                        "bin/gatehouse",
                        "--port",
                        port,
                        "--demo",
                        "--webhook",
                        receiver.url())) {
            assertPrintedLinesWork(stack, folder);
            variables = Readme.walkJourney(Readme.linkCheckoutInto(folder));
            String printedSecret = stack.output().replaceFirst("(?s).*(whsec_\\S+).*", "$1");
            // The journey has eight events of the workspace, two of its invite and one of its ban.
            assertThat(Json.each(
                            receiver.awaitTaken(
                                    Readme.paste(folder, variables + "echo $WID")
                                            .strip(),
                                    11,
                                    printedSecret),
                            "type"))
                    .contains("gatehouse.ban.created");
            assertDemoIsFilled(stack, folder, variables);
            children = stack.launcher().descendants().toList();
        }
        assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        assertThat(data.resolve("stack.json")).doesNotExist();

        try (Stack restarted = Stack.start(folder, data, withoutPages, "./run", "--port", port, "--demo")) {
            assertThat(restarted.output()).contains("Gatehouse " + Stack.VERSION);
            assertDemoIsFilled(restarted, folder, variables);
            assertThat(
                            Readme.paste(
                                    folder,
                                    variables
                                            + "curl -s $API/console/ $API/join/$CODE; as $ALICE $API/workspaces/$WID/invites/list -X POST"))
                    .containsPattern("route_not_found.*route_not_found.*\"code\"")
                    .doesNotContain("\"url\"", "<html");
            Readme.assertBanIsOnRecord(Readme.paste(
                    folder, variables + Readme.blocks().get(1) + Readme.blocks().get(2)));

            children = restarted.launcher().children().toList();
            restarted.launcher().destroyForcibly().onExit().join();
        }

        // A launcher that was killed left its processes running. The next one stops them, or its port would be busy.
        try (Stack third = Stack.start(folder, data, Map.of(), "./run", "--port", port, "--stores-only")) {
            assertThat(Json.each(third.file().get("processes"), "pid"))
                    .hasSize(2)
                    .doesNotContainAnyElementsOf(
                            children.stream().map(child -> "" + child.pid()).toList());
        }
    }

    private static void assertPrintedLinesWork(Stack stack, Path folder) {
        String output = await().until(stack::output, text -> text.contains("/workspaces -H"));

        assertThat(Readme.paste(folder, output.substring(output.indexOf("TOKEN="))))
                .containsPattern("\"workspaces\":\\[\\{.*\"Team \\d+");
        assertThat(Readme.paste(folder, "bin/gatehouse token alice")).startsWith("ey");
    }

    private static void assertDemoIsFilled(Stack stack, Path folder, String variables) {
        String id = stack.output().replaceFirst("(?s).*/console/#/(\\w+).*", "$1");
        assertThat(Readme.paste(folder, variables + "as $ALICE $API/workspaces/" + id + "/bans/list -X POST"))
                .containsOnlyOnce("Insulting the coxes");
    }
}
