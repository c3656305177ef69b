package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.ValidationReport;
import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The OpenAPI document that the gateway serves. It checks each response, and notes which statuses were seen. */
public final class Contract {
    private static final String TEXT = new String(
            RestAssured.get(Stack.shared().gateway(0) + "/openapi.json").asByteArray(), UTF_8);
    private static final JsonNode DOCUMENT = Json.parse(TEXT);
    private static final OpenApiInteractionValidator VALIDATOR =
            OpenApiInteractionValidator.createForInlineApiSpecification(TEXT).build();
    private static final List<Operation> OPERATIONS = DOCUMENT.get("paths")
            .propertyStream()
            .flatMap(path -> path.getValue()
                    .propertyStream()
                    .map(entry ->
                            new Operation(entry.getKey().toUpperCase(Locale.ROOT), path.getKey(), entry.getValue())))
            .toList();
    private static final Map<String, Pattern> PATHS = DOCUMENT.get("paths")
            .propertyStream()
            .map(Map.Entry::getKey)
            .collect(Collectors.toMap(
                    path -> path, path -> Pattern.compile(path.replaceAll("\\{\\w+}", "[^/]+") + "/?")));
    private static final Set<String> SEEN = ConcurrentHashMap.newKeySet();

    private Contract() {}

    public record Operation(String method, String path, JsonNode definition) {
        public String id() {
            return definition.get("operationId").asText();
        }

        public boolean needsToken() {
            return !definition.has("security") || !definition.get("security").isEmpty();
        }

        public boolean takesJson() {
            return definition.path("requestBody").path("content").has("application/json");
        }

        public boolean takesUpload() {
            return definition.path("requestBody").path("content").has("multipart/form-data");
        }

        /** The example of a route whose body is a file, or "" for any other. */
        public String exampleFile() {
            return definition
                    .at("/requestBody/content/application~1octet-stream/example")
                    .asText();
        }

        public boolean takesFile() {
            return !exampleFile().isEmpty();
        }

        public JsonNode example() {
            return definition.at("/requestBody/content/application~1json/example");
        }

        public boolean isInAChannel() {
            return path.matches(".*\\{(cid|roomID|chat_id)}.*");
        }

        boolean matches(String requestMethod, String requestPath) {
            return method.equals(requestMethod)
                    && PATHS.get(path).matcher(requestPath).matches();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    public static List<Operation> operations() {
        return OPERATIONS;
    }

    static JsonNode resolve(JsonNode schema) {
        return schema.has("$ref") ? DOCUMENT.at(schema.get("$ref").asText().substring(1)) : schema;
    }

    /** Every documented status that no response has had so far. */
    public static List<String> unseen() {
        return OPERATIONS.stream()
                .flatMap(operation -> operation
                        .definition()
                        .get("responses")
                        .propertyStream()
                        .map(status -> operation + " " + status.getKey()))
                .filter(documented -> !SEEN.contains(documented))
                .toList();
    }

    static void check(String method, String target, Response response) {
        String path = target.replaceFirst("\\?.*", "");
        Operation operation = OPERATIONS.stream()
                .filter(candidate -> candidate.matches(method, path))
                .min(Comparator.comparingLong(candidate ->
                        candidate.path().chars().filter(c -> c == '{').count()))
                .orElseThrow(() -> new AssertionError(method + " " + path + " is not in the OpenAPI document"));
        SimpleResponse.Builder copy =
                SimpleResponse.Builder.status(response.statusCode()).withBody(response.asByteArray());
        response.headers().forEach(header -> copy.withHeader(header.getName(), header.getValue()));
        ValidationReport report = VALIDATOR.validateResponse(
                operation.path().replaceAll("[{}]", ""), Request.Method.valueOf(method), copy.build());
        // JSON Lines with no entries is an empty file.
        boolean mayBeEmpty = response.contentType().equals("application/x-ndjson");
        assertThat(report.getMessages())
                .filteredOn(finding -> !mayBeEmpty || !finding.getKey().equals("validation.response.body.missing"))
                .as(() -> operation + " answered " + response.statusCode() + " " + response.asString())
                .isEmpty();
        assertThat(response.statusCode()).as(response::asString).isNotEqualTo(500);
        SEEN.add(operation + " " + response.statusCode());
    }
}
