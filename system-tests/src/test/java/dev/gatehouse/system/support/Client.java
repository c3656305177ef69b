package dev.gatehouse.system.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** A light HTTP client for load. It checks no answer against the document, and reports a lost connection as status 0. */
public final class Client {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private Client() {}

    /** The status is 0 if no response came. */
    public record Answer(int status, String body) {
        /** Whether the request may or may not have had its effect. */
        public boolean isInDoubt() {
            return status == 0 || status == 503;
        }

        public JsonNode json() {
            return Json.parse(body);
        }
    }

    /** Sends a POST, or a GET if the body is null. */
    public static CompletableFuture<Answer> send(String url, String token, Object body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofSeconds(30))
                .header("Authorization", "Bearer " + token);
        if (body != null) {
            request.header("Content-Type", "application/json")
                    .POST(
                            body instanceof byte[] bytes
                                    ? HttpRequest.BodyPublishers.ofByteArray(bytes)
                                    : HttpRequest.BodyPublishers.ofString(body.toString()));
        }
        return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .handle((response, failure) -> failure == null
                        ? new Answer(response.statusCode(), response.body())
                        : new Answer(0, failure.toString()))
                .thenApply(answer -> {
                    UnknownFields.requireMeant(url, answer.status(), answer::body);
                    return answer;
                });
    }
}
