package dev.gatehouse.gateway.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.gateway.pages.Asset;
import dev.gatehouse.gateway.pages.Resource;
import dev.gatehouse.gateway.routing.OpenApiDocument;
import dev.gatehouse.gateway.routing.RequestPath;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Serves the OpenAPI and AsyncAPI documents, and the Swagger UI page at {@code /docs}. */
@Singleton
public class ApiReference {
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

    private final Map<List<String>, Asset> assets;

    ApiReference(OpenApiDocument openApi) {
        assets = Map.of(
                List.of("openapi.json"), json(openApi.asJson()),
                List.of("asyncapi.json"),
                        json(OpenApiDocument.read("/asyncapi.yaml").toString()),
                List.of("docs"), Asset.load("/reference/index.html"),
                List.of("docs", "start.js"), Asset.load("/reference/start.js"),
                List.of("docs", "swagger-ui.js"), Asset.ofPackage("org.webjars", "swagger-ui", "swagger-ui-bundle.js"),
                List.of("docs", "swagger-ui.css"), Asset.ofPackage("org.webjars", "swagger-ui", "swagger-ui.css"));
    }

    public Optional<Resource> at(RequestPath path) {
        return Optional.ofNullable(assets.get(path.segments()))
                .map(asset -> new Resource("GET", path.encoded(null), request -> asset.send(request, POLICY)));
    }

    private static Asset json(String text) {
        return Asset.of("application/json", text.getBytes(UTF_8));
    }
}
