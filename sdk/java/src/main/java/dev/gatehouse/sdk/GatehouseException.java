package dev.gatehouse.sdk;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.gatehouse.sdk.client.ApiException;
import dev.gatehouse.sdk.model.ErrorReason;
import dev.gatehouse.sdk.model.ImportColumn;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A refusal, or a request that got no answer. Branch on {@link #reason}, and show the message to a person. */
public final class GatehouseException extends ApiException {
    private static final long serialVersionUID = 1L;

    private final JsonNode detail;
    private final Duration retryAfter;

    private GatehouseException(int status, HttpHeaders headers, String body, JsonNode detail) {
        super(
                status,
                detail.path("message").asText("The request was answered with status " + status + "."),
                headers,
                body);
        this.detail = detail;
        this.retryAfter = headers.firstValue("Retry-After")
                .map(GatehouseException::parsePause)
                .orElse(Duration.ZERO);
    }

    /** A request that got no answer. */
    GatehouseException(String message, Throwable cause) {
        super(message, cause, 0, null, null);
        this.detail = MissingNode.getInstance();
        this.retryAfter = Duration.ZERO;
    }

    static GatehouseException of(int status, HttpHeaders headers, String body) {
        JsonNode json;
        try {
            json = Json.MAPPER.readTree(body);
        } catch (JsonProcessingException fromAProxy) {
            json = MissingNode.getInstance();
        }
        // The routes under /v1/admin have their details at the top level.
        return new GatehouseException(status, headers, body, json.path("error").isObject() ? json.get("error") : json);
    }

    /** Returns the HTTP status, or 0 if no answer came. */
    public int status() {
        return getCode();
    }

    /** Returns the cause, which is {@code UNAVAILABLE} too if no answer came or a proxy answered in Gatehouse's place. */
    public ErrorReason reason() {
        return ErrorReason.fromValue(detail.path("reason").asText("unavailable"));
    }

    /** Returns the sanction that the caller is refused for. */
    public Optional<String> sanctionId() {
        return Optional.ofNullable(detail.path("sanction_id").textValue());
    }

    /** Returns the end of that sanction. */
    public Optional<OffsetDateTime> until() {
        return Optional.ofNullable(detail.path("until").textValue()).map(OffsetDateTime::parse);
    }

    /** Returns what each column of a refused ban list was taken for. It is empty for any other refusal. */
    public List<ImportColumn> columns() {
        return detail.path("columns").isArray()
                ? List.of(Json.MAPPER.convertValue(detail.get("columns"), ImportColumn[].class))
                : List.of();
    }

    /** Returns the pause that Gatehouse asked for, or zero. */
    public Duration retryAfter() {
        return retryAfter;
    }

    /** Whether the same request could succeed later. */
    public boolean isTemporary() {
        return Set.of(0, 429, 502, 503, 504).contains(status());
    }

    private static Duration parsePause(String value) {
        try {
            Duration pause = value.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(value))
                    : Duration.between(
                            Instant.now(),
                            ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
            return pause.isNegative() ? Duration.ZERO : pause;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }
}
