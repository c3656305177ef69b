package dev.gatehouse.runtime.boot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.runtime.settings.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnownVariablesTest {
    @ParameterizedTest
    @CsvSource({
        "GATEHOUSE_AUTH_USERID_CLAIM,    GATEHOUSE_AUTH_USER_ID_CLAIM",
        "GATEHOUSE_WHO_CAN_SEE_EMAILS,   GATEHOUSE_DEFAULT_WHO_CAN_SEE_EMAILS",
        "GATEHOUSE_KAFKA_RETENTION,      GATEHOUSE_KAFKA_RETENTION_DAYS",
        "GATEHOUSE_HTP_PORT,             GATEHOUSE_HTTP_PORT",
        "GATEHOUSE_TRUSTED_PROXY,        GATEHOUSE_TRUSTED_PROXIES"
    })
    void anUnknownVariableIsNamedWithTheNearestSetting(String variable, String nearest) {
        assertThat(problems(Map.of(variable, "a secret")))
                .singleElement()
                .asString()
                .startsWith(variable + " is no setting")
                .contains(nearest + ")")
                .doesNotContain("a secret");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GATEHOUSE_ROOM_APP_ID", "GATEHOUSE_WEBHOOKS_CHAT_URL", "GATEHOUSE_TOKEN", "PATH"})
    void anotherModulesOrProgramsVariableIsLeftAlone(String variable) {
        assertThat(problems(Map.of(variable, "x"))).isEmpty();
    }

    @Test
    void aBlankVariableIsAbsent() {
        assertThat(problems(Map.of("GATEHOUSE_ANYTHING", " "))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"GATEHOUSE", "GATEHOUSE_GATEWAY", "GATEHOUSE_WORKSPACE_SERVICE"})
    void theVariablesOfAKubernetesServiceAreLeftAlone(String service) {
        assertThat(problems(Map.of(
                        service + "_SERVICE_HOST", "10.0.0.7",
                        service + "_SERVICE_PORT", "8080",
                        service + "_SERVICE_PORT_HTTP", "8080",
                        service + "_PORT", "tcp://10.0.0.7:8080",
                        service + "_PORT_8080_TCP", "tcp://10.0.0.7:8080",
                        service + "_PORT_8080_TCP_PORT", "8080",
                        service + "_PORT_8080_TCP_ADDR", "10.0.0.7")))
                .isEmpty();
    }

    @Test
    void theSettingsAreThoseOfTheDocs() throws IOException {
        Set<String> documented = new TreeSet<>();
        for (String page : List.of("configuration.md", "limits.md")) {
            Pattern.compile("`GATEHOUSE_([A-Z_]+)`")
                    .matcher(Files.readString(Path.of("../../docs", page)))
                    .results()
                    .forEach(variable -> documented.add(variable.group(1)));
        }

        assertThat(KnownVariables.SETTINGS)
                .as("List each setting in KnownVariables, and describe it in configuration.md or limits.md")
                .containsExactlyInAnyOrderElementsOf(documented);
    }

    private static List<String> problems(Map<String, String> variables) {
        return KnownVariables.problems(new Environment(variables));
    }
}
