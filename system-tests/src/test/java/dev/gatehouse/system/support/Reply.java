package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.util.stream.Stream;

/** A response that has been checked against the OpenAPI document. */
public record Reply(Response response) {
    public int status() {
        return response.statusCode();
    }

    public String text() {
        return new String(response.asByteArray(), UTF_8);
    }

    /**
     * {@code 200}, or the status and the reason, as in {@code 403 banned}. An API that has no reasons gives its code.
     */
    public String outcome() {
        return status() == 200 ? "200" : status() + " " + firstOf("/error/reason", "/error/code", "/error");
    }

    public JsonNode ok() {
        assertThat(status()).as(this::text).isEqualTo(200);
        return Json.parse(text());
    }

    public Reply is(String outcome) {
        assertThat(outcome()).as(this::text).isEqualTo(outcome);
        return this;
    }

    public Reply says(String words) {
        assertThat(firstOf("/error/message", "/message")).contains(words);
        return this;
    }

    public Reply isInvalid(String field) {
        return is("400 invalid_field").says(field);
    }

    /** Like {@link #is}, but compares only the status for an API that has no reasons. */
    public Reply isLike(String outcome) {
        if (Json.parse(text()).path("error").has("reason")) {
            return is(outcome);
        }
        assertThat(outcome).as(this::text).startsWith(status() + " ");
        return this;
    }

    private String firstOf(String... pointers) {
        JsonNode body = Json.parse(text());
        return Stream.of(pointers)
                .map(body::at)
                .filter(JsonNode::isTextual)
                .findFirst()
                .map(JsonNode::asText)
                .orElse("");
    }
}
