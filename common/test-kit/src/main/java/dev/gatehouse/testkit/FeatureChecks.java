package dev.gatehouse.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The base class of each service's {@code FeaturesTest}. Paths are relative to that service's folder. */
public abstract class FeatureChecks {
    private static final Path CHECKOUT = Path.of("..");

    private final String module;

    protected FeatureChecks(String module) {
        this.module = module;
    }

    @Test
    void everyTableAndEventIsDeclared() {
        Schema schema = Schema.read(
                Path.of("src/main/resources/db"), CHECKOUT.resolve("common/service-kit/src/main/resources/db"));
        Problems.requireNone(new DataChecks(module, schema, ProductClasses.features()).problems());
    }

    @Test
    void theRoutesAreThoseOfTheOpenApiDocument() throws IOException {
        JsonNode document = new YAMLMapper()
                .readTree(CHECKOUT.resolve("gateway/src/main/resources/openapi.yaml")
                        .toFile());
        Problems.requireNone(new RouteChecks(module, document, ProductClasses.resources()).problems());
    }
}
