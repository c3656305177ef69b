package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import io.cloudevents.CloudEvent;
import io.cloudevents.jackson.JsonFormat;
import io.restassured.RestAssured;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The AsyncAPI document that the gateway serves. It checks each event, and notes which types were seen. */
public final class EventContract {
    private static final JsonNode DOCUMENT = closed(Json.parse(
            RestAssured.get(Stack.shared().gateway(0) + "/asyncapi.json").asString()));
    private static final Map<String, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();

    private EventContract() {}

    /** The events that Gatehouse sends and that no test has seen so far. */
    public static List<String> unseen() {
        return DOCUMENT.get("operations")
                .valueStream()
                .filter(operation -> operation.get("action").asText().equals("send"))
                .flatMap(operation -> DOCUMENT.at(
                                operation.at("/channel/$ref").asText().substring(1))
                        .get("messages")
                        .propertyStream())
                .map(Map.Entry::getKey)
                .filter(name -> !SCHEMAS.containsKey(name))
                .toList();
    }

    /** {@code topic} is null for an event from a live stream. */
    static void check(String topic, String text) {
        CloudEvent event = new JsonFormat().deserialize(text.getBytes(UTF_8));
        String name = event.getType().substring("gatehouse.".length());
        if (topic != null) {
            assertThat(DOCUMENT.at("/channels/" + topic.substring("gatehouse.".length()) + "/messages")
                            .has(name))
                    .as(text)
                    .isTrue();
        }
        assertThat(SCHEMAS.computeIfAbsent(name, EventContract::schema).validate(Json.parse(text)))
                .as(text)
                .isEmpty();
    }

    private static JsonSchema schema(String name) {
        ObjectNode schema =
                DOCUMENT.at("/components/messages/" + name + "/payload").deepCopy();
        schema.set("components", DOCUMENT.get("components"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(
                        schema,
                        SchemaValidatorsConfig.builder()
                                .formatAssertionsEnabled(true)
                                .build());
    }

    /**
     * Forbids undocumented fields in every schema. Consumers must allow new fields, but these tests must catch them.
     */
    private static JsonNode closed(JsonNode document) {
        document.at("/components/schemas")
                .findParents("properties")
                .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
        return document;
    }
}
