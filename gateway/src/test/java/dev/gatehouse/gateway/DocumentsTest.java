package dev.gatehouse.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.gateway.routing.OpenApiDocument;
import dev.gatehouse.runtime.json.JsonStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever the code declares must also be in the documents, settings and pages that repeat it. */
class DocumentsTest {
    private static final JsonNode EVENTS = OpenApiDocument.read("/asyncapi.yaml");
    private static final JsonNode ROUTES = OpenApiDocument.read("/openapi.yaml");

    @ParameterizedTest
    @EnumSource
    void anEventIsDescribedWithItsFields(EventType type) {
        JsonNode data = EVENTS.at("/components/messages/" + type.shortName()).findPath("data");
        assertThat(EVENTS.at(data.path("$ref").asText().replace("#", "") + "/properties")
                        .propertyStream()
                        .map(Map.Entry::getKey))
                .as(
                        "In asyncapi.yaml, give the schema of %s the same fields as the record %s",
                        type.shortName(), type.payload().getSimpleName())
                .containsExactlyInAnyOrderElementsOf(jsonFields(type.payload()));
        assertThat(jsonFields(type.payload())).containsAll(type.publicFields());
    }

    @Test
    void aRouteListsItsRefusalsAndHasAnExampleOfItsBody() {
        ROUTES.get("paths")
                .forEachEntry((path, operations) -> operations.forEachEntry((method, operation) -> {
                    if (operation.has("operationId")
                            && !operation.path("security").isArray()) {
                        assertThat(operation.get("responses").propertyStream().map(Map.Entry::getKey))
                                .as(
                                        "In openapi.yaml, list the statuses of %s %s. Any caller can lack a token or be banned",
                                        method, path)
                                .containsAll(path.startsWith("/me") ? List.of("401") : List.of("401", "403"));
                    }
                    JsonNode body = operation.at("/requestBody/content/application~1json");
                    assertThat(body.isMissingNode() || body.has("example") || body.has("examples"))
                            .withFailMessage("In openapi.yaml, give the body of %s %s an example.", method, path)
                            .isTrue();
                }));
    }

    @ParameterizedTest
    @EnumSource
    void aReasonIsDescribed(Reason reason) {
        assertListed("ErrorReason", reason);
    }

    @Test
    void everyBodyHasANamedSchemaForTheSdks() {
        assertThat(ROUTES.get("paths").findValues("schema"))
                .as("In openapi.yaml, move these to components.schemas")
                .noneMatch(schema -> schema.has("properties") || schema.has("oneOf"));
        assertThat(ROUTES.at("/components/schemas")
                        .valueStream()
                        .flatMap(schema -> schema.path("properties").valueStream()))
                .as("In openapi.yaml, give these a name of their own in components.schemas")
                .noneMatch(
                        field -> field.has("properties") || field.path("items").has("properties"));
    }

    @Test
    void aPostIsRepeatableIfItOnlyReadsOrTakesAKey() {
        for (JsonNode post : ROUTES.get("paths").findValues("post")) {
            String id = post.get("operationId").asText();
            boolean harmless = id.matches("(list|get|evaluate|search).*|acceptInvite|reportActivity")
                    || post.path("parameters").toString().contains("idempotencyKey");

            assertThat(post.path("x-repeatable").asBoolean())
                    .as("x-repeatable of %s in openapi.yaml", id)
                    .isEqualTo(harmless);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTopicIsReadByAllWhoNeedIt(Topic topic) throws IOException {
        assertMentions("gateway/src/main/resources/asyncapi.yaml", "send-" + topic.wireName() + ": {action: send");
        assertMentions("docs/operating.md", "." + topic.wireName() + "`");
        assertThat(Files.readAllLines(Path.of("src/main/resources/application.properties")))
                .as(
                        "In the gateway's application.properties, add %s to the pattern of live-events.topic",
                        topic.wireName())
                .anyMatch(line -> line.contains("live-events.topic=")
                        && topic.kafkaName().matches(line.substring(line.indexOf('=') + 1)));
        assertMentions("local-stack/src/main/java/dev/gatehouse/stack/EventTail.java", topic.kafkaName());
        if (!topic.isWrittenBy("moderation-service")) {
            assertMentions("moderation-service/src/main/resources/application.properties", topic.kafkaName());
        }
    }

    @ParameterizedTest
    @EnumSource
    void anAuditActionIsDescribedAndHasASentenceInTheConsole(AuditAction action) throws IOException {
        assertListed("AuditAction", action);
        assertMentions("gateway/src/main/resources/console/sentences.js", action.wireName() + ":");
    }

    private static void assertListed(String schema, WireEnum value) {
        assertThat(ROUTES.at("/components/schemas/" + schema + "/enum")
                        .valueStream()
                        .map(JsonNode::asText))
                .withFailMessage(
                        "In openapi.yaml, add %s to the enum of components.schemas.%s.", value.wireName(), schema)
                .contains(value.wireName());
    }

    private static void assertMentions(String file, String text) throws IOException {
        assertThat(Files.readString(Path.of("..", file)))
                .withFailMessage("Add %s to %s.", text, file)
                .contains(text);
    }

    private static List<String> jsonFields(Class<?> record) {
        ObjectMapper mapper = new ObjectMapper();
        new JsonStyle().customize(mapper);
        return mapper.getSerializationConfig().introspect(mapper.constructType(record)).findProperties().stream()
                .map(BeanPropertyDefinition::getName)
                .toList();
    }
}
