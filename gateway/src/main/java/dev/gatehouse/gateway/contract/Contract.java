package dev.gatehouse.gateway.contract;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;

@Singleton
public class Contract {
    private static final Set<String> METHODS = Set.of("get", "post", "delete");

    private final JsonNode document = read("/openapi.yaml");

    public static JsonNode read(String resource) {
        try (InputStream yaml = requireNonNull(Contract.class.getResourceAsStream(resource))) {
            return new YAMLMapper().readTree(yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String asJson() {
        return document.toString();
    }

    public List<Route> routes() {
        return document.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .filter(operation -> METHODS.contains(operation.getKey()))
                        .map(operation -> route(operation.getKey(), path.getKey(), operation.getValue())))
                .toList();
    }

    private static Route route(String method, String path, JsonNode operation) {
        return new Route(
                method.toUpperCase(Locale.ROOT),
                List.of(path.substring(1).split("/", -1)),
                Route.Service.valueOf(operation.required("x-service").asText().toUpperCase(Locale.ROOT)),
                !operation.has("security") || !operation.get("security").isEmpty(),
                operation.path("requestBody").path("content").has("multipart/form-data"),
                operation.path("x-streamed").asBoolean());
    }
}
