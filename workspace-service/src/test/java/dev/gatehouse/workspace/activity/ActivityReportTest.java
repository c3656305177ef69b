package dev.gatehouse.workspace.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.testkit.TestJson;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ActivityReportTest {
    private static final ChannelRef CHANNEL = new ChannelRef("42");
    private static final OpaqueId MESSAGE = new OpaqueId("7");
    private static final UserId ALICE = new UserId("alice");
    private static final UserId BOB = new UserId("bob");

    static Stream<Arguments> reports() {
        return Stream.of(
                arguments("message.posted", """
                        "channel_id": "42", "message_id": "7", "author_id": "bob", "mentions": ["alice"], "mention_everyone": true
                        """, new Activity.Posted(CHANNEL, MESSAGE, BOB, List.of(ALICE), true)),
                arguments("message.posted", """
                        "channel_id": 42, "message_id": 7, "author_id": "bob", "mentions": []
                        """, new Activity.Posted(CHANNEL, MESSAGE, BOB, List.of(), false)),
                arguments("message.deleted", """
                        "channel_id": "42", "message_id": "7"
                        """, new Activity.Deleted(CHANNEL, MESSAGE)),
                arguments("channel.read", """
                        "channel_id": "42", "message_id": "7", "user_id": "alice"
                        """, new Activity.Read(CHANNEL, MESSAGE, ALICE)),
                arguments("channel.read", """
                        "channel_id": "42", "user_id": "alice"
                        """, new Activity.Read(CHANNEL, null, ALICE)));
    }

    @ParameterizedTest
    @MethodSource("reports")
    void readsTheSameOverHttpAndFromKafka(String type, String fields, Activity expected) {
        assertThat(read(type, fields)).isEqualTo(expected);
        assertThat(read("gatehouse." + type, fields)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # type          | fields                                                                | refusal names
                            | "channel_id": 42, "message_id": 7                                     | type
            message.edited  | "channel_id": 42, "message_id": 7                                     | type
            message.deleted | "message_id": 7                                                       | channel_id
            message.deleted | "channel_id": 42                                                      | message_id
            message.deleted | "channel_id": 42, "message_id": ""                                    | message_id
            message.posted  | "channel_id": 42, "author_id": 1                                      | message_id
            message.posted  | "channel_id": 42, "message_id": 7                                     | author_id
            message.posted  | "channel_id": 42, "message_id": 7, "author_id": 1, "mentions": [null] | mentions[0]
            channel.read    | "channel_id": 42, "message_id": 7                                     | user_id
            """)
    void aRefusalNamesTheItemAndItsField(String type, String fields, String field) {
        assertThatThrownBy(() -> read(type, fields))
                .isInstanceOf(ApiException.class)
                .hasMessageStartingWith("events[3]." + field + " ");
    }

    @Test
    void aMessageIdHasAtMost255Characters() {
        String fields = "\"channel_id\": 42, \"message_id\": \"%s\"";

        assertThat(read("message.deleted", fields.formatted("m".repeat(255)))).isInstanceOf(Activity.Deleted.class);
        assertThatThrownBy(() -> read("message.deleted", fields.formatted("m".repeat(256))))
                .hasMessageContainingAll("message_id", "255");
    }

    private static Activity read(String type, String fields) {
        return TestJson.object(fields, ActivityReport.class).toActivity("events[3].", type);
    }
}
