package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.marcnuri.helm.Helm;
import dev.gatehouse.system.support.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares today's contracts with those of the previous release. They may only grow. */
class CompatibilityTest {
    private static final String CHART = "k8s/helm/gatehouse";
    private static final String VALUES = CHART + "/values.yaml";
    private static final String VALUES_SCHEMA = CHART + "/values.schema.json";

    @BeforeEach
    void needsHistory() {
        Release.assumeHistory();
    }

    @Test
    void theApiOnlyGrows() {
        assertThat(breaks(Release.OPENAPI, ApiChanges::between)).isEmpty();
    }

    @Test
    void theEventsOnlyGrow() {
        assertThat(breaks(Release.ASYNCAPI, EventChanges::between)).isEmpty();
    }

    @Test
    void theChartsValuesOnlyGrow() {
        assertThat(breaks(VALUES, ChartChanges::betweenDefaults)).isEmpty();
        assertThat(breaks(VALUES_SCHEMA, ChartChanges::betweenSchemas)).isEmpty();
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

    private static List<String> breaks(String file, BiFunction<JsonNode, JsonNode, List<String>> comparer) {
        return comparer.apply(Release.PREVIOUS.document(file), Release.TODAY.document(file));
    }
}
