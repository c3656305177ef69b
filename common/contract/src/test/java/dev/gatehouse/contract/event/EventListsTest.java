package dev.gatehouse.contract.event;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds every list of events to {@link EventType}, and rewrites them with {@code -Dgatehouse.regenerate=true}. */
class EventListsTest {
    private static final String ASYNCAPI = "gateway/src/main/resources/asyncapi.yaml";

    @ParameterizedTest
    @EnumSource
    void asyncApiChannel(Topic topic) throws IOException {
        check(ASYNCAPI, topic.wireName(), 6, type -> type.topic() != topic ? "" : """
                %1$s: {$ref: "#/components/messages/%1$s"}
                """.formatted(type.shortName()));
    }

    @Test
    void asyncApiMessages() throws IOException {
        check(ASYNCAPI, "messages", 4, type -> """
                %s:
                  summary: "%s"
                  payload: {allOf: [{$ref: "#/components/schemas/%s"}, {properties: {type: {const: %s}, data: {$ref: "#/components/schemas/%s"}}}]}
                """.formatted(
                        type.shortName(),
                        type.summary().replace("\"", "\\\""),
                        envelope(type),
                        type.cloudEventType(),
                        schema(type)));
    }

    @Test
    void javaSdk() throws IOException {
        check("sdk/java/generator/events.yaml", "schemas", 4, type -> """
                %1$s: {$ref: "../../../%2$s#/components/schemas/%1$s"}
                """.formatted(schema(type), ASYNCAPI));
        check("sdk/java/src/main/java/dev/gatehouse/sdk/EventType.java", "constants", 4, type ->
                """
                public static final EventType<%1$sData> %2$s = of("%3$s", %1$sData.class);
                """.formatted(schema(type), type.name(), type.shortName()));
    }

    /** A comment cannot stand inside a table, so the heading is generated too. */
    @Test
    void manual() throws IOException {
        check(
                "docs/events.md",
                "table",
                "| Event | Topic | Meaning | On a live stream |\n|---|---|---|---|\n"
                        + lines(type -> "| `%s` | `%s` | %s | %s |\n"
                                .formatted(
                                        type.shortName(), type.topic().kafkaName(), type.summary(), audience(type))));
    }

    private static String schema(EventType type) {
        return type.payload().getSimpleName().replaceFirst("Event$", "");
    }

    private static String envelope(EventType type) {
        return type.topic() == Topic.REPORTS ? "ReviewEnvelope" : "Envelope";
    }

    private static String audience(EventType type) {
        return switch (type.audience()) {
            case MEMBERS -> "Members";
            case ADMINS -> "Admins";
            case ACTOR -> "Only the actor";
            case USER -> "Only the user concerned";
            case REVIEWERS_AND_REPORTERS -> "Reviewers and reporters";
            case REVIEWERS_AND_USER -> "Reviewers and the user concerned";
        };
    }

    private static String lines(Function<EventType, String> ofOne) {
        return Stream.of(EventType.values()).map(ofOne).distinct().collect(joining());
    }

    private static void check(String file, String list, int indent, Function<EventType, String> ofOne)
            throws IOException {
        check(file, list, lines(ofOne).indent(indent));
    }

    private static void check(String file, String list, String expected) throws IOException {
        Path path = Path.of("../..", file);
        String text = Files.readString(path);
        Matcher marked = Pattern.compile(
                        "Generated from EventType: " + list + ".*\\R((?s:.*?))^.*End of generated lines",
                        Pattern.MULTILINE)
                .matcher(text);
        assertThat(marked.find())
                .as("In %s, mark the place of the list '%s' as the other lists are marked", file, list)
                .isTrue();
        if (Boolean.getBoolean("gatehouse.regenerate")) {
            Files.writeString(path, text.substring(0, marked.start(1)) + expected + text.substring(marked.end(1)));
        } else {
            // The formatter wraps the SDK's long lines.
            assertThat(marked.group(1))
                    .as(
                            "%s is out of date. Run: mvn test spotless:apply -pl common/contract,sdk/java -Dgatehouse.regenerate=true",
                            file)
                    .isEqualToNormalizingWhitespace(expected);
        }
    }
}
