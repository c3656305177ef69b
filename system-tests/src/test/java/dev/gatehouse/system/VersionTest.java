package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CHANGELOG.md                             | '## %s'
            k8s/helm/gatehouse/Chart.yaml            | version: %s
            k8s/helm/gatehouse/Chart.yaml            | appVersion: %s
            k8s/trial/patches/dev-issuer.yaml        | dev-issuer:%s
            distribution/build-images                | TAG:-%s}
            sdk/typescript/package.json              | "version": "%s"
            gateway/src/main/resources/openapi.yaml  | version: "%s"
            gateway/src/main/resources/asyncapi.yaml | version: "%s"
            """)
    void everyFileWithAVersionHasThePoms(String file, String line) {
        assertThat(Shell.read(Stack.CHECKOUT.resolve(file))).contains(line.formatted(Stack.VERSION));
    }
}
