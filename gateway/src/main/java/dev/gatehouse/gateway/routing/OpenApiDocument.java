package dev.gatehouse.gateway.routing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.gatehouse.gateway.fields.FieldCheck;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Loads {@code openapi.yaml}, and derives the gateway's routes from it. */
@Singleton
public class OpenApiDocument {
    /* The keys of an OpenAPI path item that are not operations. */
    private static final Set<String> PATH_KEYS = Set.of("summary", "description", "parameters");

    private final JsonNode document;

    @Inject
    OpenApiDocument() {
        this(read("/openapi.yaml"));
    }

    OpenApiDocument(JsonNode document) {
        this.document = document;
    }

    public static JsonNode read(String resource) {
        try (InputStream yaml = requireNonNull(OpenApiDocument.class.getResourceAsStream(resource))) {
            return new YAMLMapper().readTree(yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String asJson() {
        return document.toString();
    }

    /**
     * Returns a route for each operation. Throws for an operation that the gateway cannot serve, which aborts start-up.
     */
    public List<Route> routes() {
        return document.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(operation -> !PATH_KEYS.contains(operation.getKey()))
                        .map(operation -> route(operation.getKey(), path.getKey(), path.getValue())))
                .toList();
    }

    private Route route(String method, String path, JsonNode pathItem) {
        JsonNode operation = pathItem.path(method);
        String verb = method.toUpperCase(Locale.ROOT);
        if (!Route.METHODS.contains(verb)) {
            throw new IllegalStateException("openapi.yaml has " + verb + " " + path + ", but the gateway serves only "
                    + Route.METHODS + ". Use one of those, or add the method to Route.METHODS.");
        }
        Route.Service service = Stream.of(Route.Service.values())
                .filter(known ->
                        known.wireName().equals(operation.path("x-service").asText()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("In openapi.yaml, set x-service of " + verb + " " + path
                        + " to workspace, moderation, invite or gateway."));
        return new Route(
                verb,
                List.of(path.substring(1).split("/", -1)),
                service,
                !operation.has("security") || !operation.get("security").isEmpty(),
                body(operation.path("requestBody").path("content")),
                operation.path("x-streamed").asBoolean(),
                new FieldCheck(document, pathItem, operation));
    }

    private static Route.Body body(JsonNode content) {
        if (content.has("multipart/form-data")) {
            return Route.Body.IMAGE_FORM;
        }
        return content.has("application/octet-stream") ? Route.Body.FILE : Route.Body.JSON;
    }
}
