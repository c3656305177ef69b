package dev.gatehouse.workspace.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.testkit.TestJson;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChannelRequestTest {
    private static final ChannelEvent.State BEFORE =
            new ChannelEvent.State("old", ChannelType.PUBLIC, true, "room", new UserId("alice"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # fields                               | name | type    | default | external id | owner
            ''                                     | old  | PUBLIC  | true    | room        | alice
            "name": null, "external_id": null      | old  | PUBLIC  | true    | room        | alice
            "name": " new "                        | new  | PUBLIC  | true    | room        | alice
            "type": "private", "is_default": false | old  | PRIVATE | false   | room        | alice
            "external_id": 42                      | old  | PUBLIC  | true    | 42          | alice
            "external_id": ""                      | old  | PUBLIC  | true    |             | alice
            "owner_id": "bob"                      | old  | PUBLIC  | true    | room        | bob
            """)
    void onlyTheFieldsThatWereSentChange(
            String fields, String name, ChannelType type, boolean isDefault, String externalId, UserId owner) {
        assertThat(TestJson.object(fields, ChannelRequest.class).toEdit().apply(BEFORE))
                .isEqualTo(new ChannelEvent.State(name, type, isDefault, externalId, owner));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("\"name\": \" \"", "name"),
                arguments("\"type\": \"secret\"", "type"),
                arguments("\"type\": \"private\", \"is_default\": true", "is_default"),
                arguments("\"external_id\": \"" + "x".repeat(256) + "\"", "external_id"),
                arguments("\"owner_id\": \"\"", "owner_id"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void aRefusalNamesTheField(String fields, String field) {
        assertThatThrownBy(() -> TestJson.object(fields, ChannelRequest.class).toEdit())
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith(field + " ");
    }
}
