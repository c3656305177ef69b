package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** The versions whose data today's build must open, and the files of each. */
public enum Release {
    FIRST("417babcda28079ae4f2df6d43f38a278b3e87675"),
    SECOND("902a4d8b0f2da8e3a1cde94153aa6f4231803cff"),
    TODAY("HEAD");

    static final Release PREVIOUS = SECOND;
    static final String PREVIOUS_COMMIT = PREVIOUS.commit;
    static final String OPENAPI = "gateway/src/main/resources/openapi.yaml";
    static final String ASYNCAPI = "gateway/src/main/resources/asyncapi.yaml";

    private final String commit;

    Release(String commit) {
        this.commit = commit;
    }

    /** Skips the calling test in a shallow clone or a source archive. */
    static void assumeHistory() {
        // Through a shell, so that a missing git is a status like any other.
        Shell.Result lookup = Shell.run(Stack.CHECKOUT, Map.of(), "sh", "-c", "git cat-file -e " + PREVIOUS_COMMIT);
        if (lookup.status() != 0) {
            String message = "Skipped: the previous release, " + PREVIOUS_COMMIT + ", is not in the git history here.";
            // Maven does not print why a test was skipped.
            System.out.println(message);
            Assumptions.abort(message);
        }
    }

    /** The release's sources, which its own ./run builds. An older release is kept under {@code target}, with its build. */
    Path checkout() throws IOException {
        if (this == TODAY) {
            return Stack.CHECKOUT;
        }
        Path folder = Stack.CHECKOUT.resolve("system-tests/target/release-" + commit);
        if (!Files.exists(folder)) {
            Path draft = Shell.freshFolder("release-draft");
            String archive = draft.resolve("sources.tar").toString();
            run("git", "archive", "--output", archive, commit);
            run("tar", "-xf", archive, "-C", draft.toString());
            Files.move(draft, folder);
        }
        return folder;
    }

    String text(String file) {
        return this == TODAY ? Shell.read(Stack.CHECKOUT.resolve(file)) : run("git", "show", commit + ":" + file);
    }

    /** A YAML or JSON file. */
    JsonNode document(String file) {
        try {
            return new YAMLMapper().readTree(text(file));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The operations of the OpenAPI document, by their method and path. */
    Map<String, JsonNode> operations() {
        return ApiChanges.operations(document(OPENAPI));
    }

    private static String run(String... command) {
        Shell.Result result = Shell.run(Stack.CHECKOUT, Map.of(), command);
        assertThat(result.status()).as(result::output).isZero();
        return result.output();
    }
}
