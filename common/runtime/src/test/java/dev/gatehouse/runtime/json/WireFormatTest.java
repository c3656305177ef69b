package dev.gatehouse.runtime.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.SettledWatermark;
import dev.gatehouse.contract.internal.VisibilityQuestion;
import dev.gatehouse.contract.sanction.Restriction;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Pods of two releases send these to each other during an upgrade, so their JSON keeps its names when the Java's change. */
class WireFormatTest {
    private static final String SCOPE = """
        "venue": {"workspace_id": "W", "channel_id": "C"}""";
    private static final String ACTOR = """
        "actor": {"id": "alice", "platform_admin": false, "platform_service": false}""";
    private static final String MODERATOR = "\"authority\": {" + ACTOR + ", " + SCOPE + ", \"owner_only\": true}";

    static Stream<Arguments> messages() {
        return Stream.of(
                Arguments.of(ImposeCommand.class, MODERATOR + """
                , "id": "1", "kind": "ban", "targets": [{"user_id": "bob", "sanction_id": "S"}], "until": "2030-01-01T00:00:00Z",
                "hide_messages": true, "allow_non_member": false, "replacing": "none"
                """),
                Arguments.of(LiftCommand.class, MODERATOR + """
                , "id": "1", "kind": "timeout", "user_id": "bob", "sanction_id": "S", "imposed_by": "alice"
                """),
                Arguments.of(Restriction.class, SCOPE + """
                , "id": "S", "kind": "ban", "user_id": "bob", "hide_messages": false, "until": "2030-01-01T00:00:00Z"
                """),
                Arguments.of(
                        ChannelAnswer.class,
                        SCOPE + ", \"created_at\": \"2030-01-01T00:00:00Z\", \"administers\": true"),
                Arguments.of(VisibilityQuestion.class, ACTOR + ", " + SCOPE),
                Arguments.of(SettledWatermark.class, "\"sender\": \"invite-service\", \"settled_below\": \"1\""));
    }

    @ParameterizedTest
    @MethodSource("messages")
    void isReadAndWrittenAsTheFirstReleaseDid(Class<?> type, String fields) throws IOException {
        ObjectMapper mapper =
                new ObjectMapper().findAndRegisterModules().disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
        new JsonStyle().customize(mapper);
        String json = "{" + fields + "}";

        assertThat(mapper.readTree(mapper.writeValueAsString(mapper.readValue(json, type))))
                .isEqualTo(mapper.readTree(json));
    }
}
