package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * A response. JSON Lines are an array, and any other body that is not JSON is a text with a character for each byte.
 */
record Answer(String request, int status, JsonNode body) {
    /** {@code 200}, or the status and the reason, as in {@code 403 banned}. */
    String outcome() {
        return status == 200 ? "200" : status + " " + body.findPath("reason").asText();
    }

    JsonNode ok() {
        return is("200").body();
    }

    Answer is(String outcome) {
        assertThat(outcome()).as(this::toString).isEqualTo(outcome);
        return this;
    }
}
