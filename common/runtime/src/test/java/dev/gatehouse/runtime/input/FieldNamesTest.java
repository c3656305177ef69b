package dev.gatehouse.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.runtime.json.JsonStyle;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldNamesTest {
    private final ObjectMapper mapper = new ObjectMapper();
    private final JsonBodies bodies = new JsonBodies(mapper);

    FieldNamesTest() {
        new JsonStyle().customize(mapper);
    }

    record Shared(Long durationHours) {}

    record Body(
            Long maxUses,
            Role role,
            List<Body> items,
            @JsonUnwrapped Shared shared) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sent                             | read as
            {"maxUses": 1}                     | {"max_uses":1}
            {"MAX-USES": 1}                    | {"max_uses":1}
            {"maxUses": 1, "max_uses": 1}      | {"max_uses":1}
            {"maxUses": 1, "max_uses": null}   | {"max_uses":1}
            {"maxUses": null, "max_uses": 1}   | {"max_uses":1}
            {"max uses": 1}                    | {}
            {"Items": [{"Role": "guest"}]}     | {"items":[{"role":"guest"}]}
            {"durationHours": 2}               | {"duration_hours":2}
            {"shared": {"duration_hours": 2}}  | {}
            """)
    void anotherSpellingIsTheSameField(String sent, String standard) throws IOException {
        assertThat(mapper.writeValueAsString(bodies.parse(sent, Body.class))).isEqualTo(standard);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sent                                    | refusal starts with
            {"maxUses": 1, "max_uses": 2}             | max_uses is sent under two spellings
            {"maxUses": 1, "MaxUses": 2}              | max_uses is sent under two spellings
            {"durationHours": 1, "duration_hours": 2} | duration_hours is sent under two spellings
            {"durationHours": "long"}                 | duration_hours must be a whole number
            """)
    void aRefusalNamesTheFieldAsTheRouteSpellsIt(String sent, String message) {
        assertThatThrownBy(() -> bodies.parse(sent, Body.class)).hasMessageStartingWith(message);
    }
}
