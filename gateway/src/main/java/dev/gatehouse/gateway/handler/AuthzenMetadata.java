package dev.gatehouse.gateway.handler;

import dev.gatehouse.gateway.pages.PublicUrl;
import dev.gatehouse.runtime.json.Json;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;

/** Serves {@code /.well-known/authzen-configuration}. Only the gateway knows the public address that it contains. */
@Singleton
class AuthzenMetadata {
    private final PublicUrl publicUrl;
    private final Json json;

    AuthzenMetadata(PublicUrl publicUrl, Json json) {
        this.publicUrl = publicUrl;
        this.json = json;
    }

    private record Metadata(
            String policyDecisionPoint,
            String accessEvaluationEndpoint,
            String accessEvaluationsEndpoint,
            String searchSubjectEndpoint,
            String searchResourceEndpoint,
            String searchActionEndpoint) {}

    Future<Void> send(HttpServerRequest request) {
        String base = publicUrl.of(request);
        String api = base + "/access/v1/";
        return request.response()
                .putHeader("Content-Type", "application/json")
                .end(json.write(new Metadata(
                        base,
                        api + "evaluation",
                        api + "evaluations",
                        api + "search/subject",
                        api + "search/resource",
                        api + "search/action")));
    }
}
