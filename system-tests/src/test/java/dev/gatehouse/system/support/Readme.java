package dev.gatehouse.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The README's journey, pasted into a shell. */
public final class Readme {
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

    private Readme() {}

    /** Returns the shell blocks of "Try it". The first creates the data, and the rest only read it. */
    public static List<String> blocks() {
        String readme = Shell.read(Stack.CHECKOUT.resolve("README.md"));
        int start = readme.indexOf("## Try it");
        return SHELL_BLOCK
                .matcher(readme.substring(start, readme.indexOf("\n## ", start)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    public static String paste(Path folder, String lines) {
        Shell.Result result = Shell.run(folder, Map.of(), "bash", "-e", "-c", lines);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    /** Returns shell lines that restore the journey's variables and functions. */
    public static String walkJourney(Path folder) {
        String output = paste(
                folder, String.join("", blocks()) + "{ declare -p API ALICE BOB WID CODE; declare -f; } > variables");
        assertThat(output).contains("\"role\":\"member\"", "{\"ban\":");
        assertBanIsOnRecord(output);
        return Shell.read(folder.resolve("variables"));
    }

    public static void assertBanIsOnRecord(String output) {
        assertThat(output.lines().filter(line -> line.contains("\"reason\":\"banned\"") && line.endsWith("403")))
                .hasSize(2);
        assertThat(output)
                .containsPattern("\"bans\":.*\"user_display_name\":\"Bob\".*\"banned_by_name\":\"Alice\"")
                .containsPattern("\"ban_user\".*\"actor_display_name\":\"Alice\".*\"target_display_name\":\"Bob\"")
                .contains("gatehouse.member.joined", "gatehouse.member.removed", "gatehouse.ban.created")
                .doesNotContain("Exception");
    }

    /** A folder that stands for the built checkout, with data of its own. */
    public static Path linkedCheckout(String name) throws IOException {
        return linkCheckoutInto(Shell.freshFolder(name));
    }

    public static Path linkCheckoutInto(Path folder) throws IOException {
        for (String part : List.of(
                "run",
                "pom.xml",
                "common",
                "workspace-service",
                "moderation-service",
                "invite-service",
                "gateway",
                "dev-issuer",
                "local-stack")) {
            Files.createSymbolicLink(folder.resolve(part), Stack.CHECKOUT.resolve(part));
        }
        return folder;
    }
}
