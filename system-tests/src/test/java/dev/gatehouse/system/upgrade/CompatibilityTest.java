package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.marcnuri.helm.Helm;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares today's contracts with those of the previous release. A break must be named in the changelog. */
class CompatibilityTest {
    private static final String CHART = "k8s/helm/gatehouse";
    private static final String VALUES = CHART + "/values.yaml";
    private static final String VALUES_SCHEMA = CHART + "/values.schema.json";
    private static final String FORMAT = "common/contract/src/main/java/dev/gatehouse/contract/internal/Format.java";

    @BeforeEach
    void needsHistory() {
        Release.assumeHistory();
    }

    @Test
    void theApiBreaksOnlyWhatTheChangelogNames() {
        assertBreaksAreNamed(Release.OPENAPI, ApiChanges::between);
    }

    @Test
    void theEventsBreakOnlyWhatTheChangelogNames() {
        assertBreaksAreNamed(Release.ASYNCAPI, EventChanges::between);
    }

    @Test
    void theChartsValuesBreakOnlyWhatTheChangelogNames() {
        assertBreaksAreNamed(VALUES, ChartChanges::betweenDefaults);
        assertBreaksAreNamed(VALUES_SCHEMA, ChartChanges::betweenSchemas);
    }

    /** A template can require a value too, which no schema shows. */
    @ParameterizedTest
    @ValueSource(strings = {"minimal.yaml", "gateway-api.yaml", "everything.yaml"})
    void theChartRendersWithValuesWrittenForThePreviousRelease(String name, @TempDir Path folder) throws IOException {
        Path values = Files.writeString(
                folder.resolve(name), Release.PREVIOUS.text("system-tests/src/test/resources/values/" + name));

        String manifests = new Helm(Stack.CHECKOUT.resolve(CHART))
                .template()
                .withName("gatehouse")
                .withValuesFile(values)
                .call();

        assertThat(manifests).contains("kind: Deployment");
    }

    @Test
    void noReleasedMigrationIsEdited() {
        assertThat(changedMigrations("DM"))
                .as("Flyway would refuse every existing database. Add a new migration instead")
                .isEmpty();
    }

    @Test
    void aNewMigrationComesWithANewFormat() {
        boolean sameFormat = Release.PREVIOUS.text(FORMAT).contains("CURRENT = " + Stack.FORMAT + ";");

        assertThat(sameFormat ? changedMigrations("A") : "")
                .as("Raise Format.CURRENT")
                .isEmpty();
    }

    /** {@code kinds} are letters of git's {@code --diff-filter}. */
    private static String changedMigrations(String kinds) {
        Shell.Result diff = Shell.run(
                Stack.CHECKOUT,
                Map.of(),
                "git",
                "diff",
                "--name-only",
                "--no-renames",
                "--diff-filter=" + kinds,
                Release.PREVIOUS_COMMIT,
                "--",
                "*/src/main/*/db/*/[VR]*__*");
        assertThat(diff.status()).as(diff::output).isZero();
        return diff.output();
    }

    private static void assertBreaksAreNamed(String file, BiFunction<JsonNode, JsonNode, List<String>> comparer) {
        Changelog changelog = new Changelog(Release.TODAY.text("CHANGELOG.md"), Stack.VERSION);

        assertThat(comparer.apply(Release.PREVIOUS.document(file), Release.TODAY.document(file)).stream()
                        .filter(finding -> !changelog.names(finding))
                        .map(finding -> finding + " " + Changelog.namesOf(finding)))
                .as(
                        "Undo each break, or give the names in brackets as code in one entry under Breaking in CHANGELOG.md")
                .isEmpty();
    }
}
