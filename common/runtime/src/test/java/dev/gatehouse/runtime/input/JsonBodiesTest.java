package dev.gatehouse.runtime.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.runtime.json.JsonStyle;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The variations and refusals under "Input" in docs/security.md. */
class JsonBodiesTest {
    private final ObjectMapper mapper = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
    private final JsonBodies bodies = new JsonBodies(mapper);

    JsonBodiesTest() {
        new JsonStyle().customize(mapper);
    }

    record Body(String name, Long count, Boolean flag, Role role, UserId userId, Instant at, List<Body> items) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sent                              | read as
            ''                                  | {}
            null                                | {}
            {"name": null, "unknown": [1]}      | {}
            {"name": " a "}                     | {"name":" a "}
            {"count": "24"}                     | {"count":24}
            {"count": 24.0}                     | {"count":24}
            {"count": 9007199254740993.0}       | {"count":9007199254740993}
            {"flag": "true"}                    | {"flag":true}
            {"flag": "false"}                   | {"flag":false}
            {"flag": ""}                        | {}
            {"role": " ADMIN "}                 | {"role":"admin"}
            {"user_id": 7}                      | {"user_id":"7"}
            {"user_id": 123456789012345678901}  | {"user_id":"123456789012345678901"}
            {"at": "2030-01-01T02:00:00+02:00"} | {"at":"2030-01-01T00:00:00Z"}
            {"at": "2030-01-01"}                | {"at":"2030-01-01T00:00:00Z"}
            """)
    void aVariationIsReadAsTheStandardForm(String sent, String standard) throws IOException {
        assertThat(mapper.writeValueAsString(bodies.parse(sent, Body.class))).isEqualTo(standard);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sent                          | refusal starts with
            {"name": 7}                     | name must be a string
            {"name": ["a"]}                 | name must be a string
            {"name": "a\\u0000"}            | name must not contain NUL
            {"name": "a\\ud83d"}            | name must not contain NUL or a lone surrogate
            {"count": 1.5}                  | count must be a whole number
            {"count": "many"}               | count must be a whole number
            {"count": true}                 | count must be a whole number
            {"count": 9223372036854775808}  | count must be a whole number
            {"count": 1e999999999}          | count must be a whole number
            {"flag": 1}                     | flag must be true or false
            {"flag": "yes"}                 | flag must be true or false
            {"role": "boss"}                | role must be one of guest, member, admin, owner
            {"role": 3}                     | role must be one of
            {"role": "3"}                   | role must be one of
            {"role": "admin\\u0000"}        | role must not contain NUL
            {"user_id": 7.5}                | user_id must be a string
            {"user_id": ""}                 | user_id must be 1 to 255 characters
            {"at": 1893456000}              | at must be a time
            {"at": "2030-01-01T00:00:00"}   | at must be a time
            {"items": {}}                   | items must be an array
            {"items": [7]}                  | items[0] must be an object
            {"items": [{}, {"count": 0.5}]} | items[1].count must be a whole number
            """)
    void aWrongValueIsRefusedByItsFieldsName(String sent, String message) {
        assertThatThrownBy(() -> bodies.parse(sent, Body.class))
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_FIELD)
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # sent                     | refusal says
            []                         | must be a JSON object
            "text"                     | must be a JSON object
            {"name": "a"               | not valid JSON at line 1
            {"name": "a",}             | not valid JSON at line 1
            {} {}                      | not valid JSON
            name=a                     | not valid JSON
            {"name": "a", "name": "b"} | Duplicate field
            """)
    void aBodyIsOneWellFormedObject(String sent, String message) {
        assertThatThrownBy(() -> bodies.parse(sent, Body.class))
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_JSON)
                .hasMessageContaining(message);
    }

    @Test
    void aBodyIsAtMost32LevelsDeep() {
        assertThat(bodies.parse(nested(32), Body.class).name()).isEqualTo("a");
        assertThatThrownBy(() -> bodies.parse(nested(33), Body.class))
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_JSON)
                .hasMessageContaining("32 levels");
    }

    private static String nested(int levels) {
        return "{\"name\": \"a\", \"unknown\": " + "[".repeat(levels - 1) + "]".repeat(levels - 1) + "}";
    }
}
