package dev.gatehouse.runtime.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.error.Dialect;
import dev.gatehouse.contract.error.Reason;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each API's error body, as docs/compatibility.md gives it. */
class ErrorEnvelopeTest {
    private final ObjectMapper mapper = new ObjectMapper();

    ErrorEnvelopeTest() {
        new JsonStyle().customize(mapper);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # reason,               status, code
            invalid_field,          400,    VALIDATION_ERROR
            invalid_token,          401,    NOT_AUTHENTICATED
            banned,                 403,    PERMISSION_DENIED
            ban_not_found,          404,    NOT_FOUND
            method_not_allowed,     405,    VALIDATION_ERROR
            already_banned,         409,    VALIDATION_ERROR
            too_large,              413,    VALIDATION_ERROR
            unsupported_media_type, 415,    VALIDATION_ERROR
            rate_limited,           429,    RATE_LIMITED
            internal_error,         500,    INTERNAL_ERROR
            unavailable,            503,    UNAVAILABLE
            """)
    void threeApisShareTheirCodes(String name, int status, String code) throws IOException {
        Reason reason = Reason.valueOf(name.toUpperCase(Locale.ROOT));
        String error = """
                "error": {"code": "%s", "message": "Why.", "reason": "%s"}
                """.formatted(code, name);

        assertThat(reason.status()).isEqualTo(status);
        assertThat(body(Dialect.GATEHOUSE, reason)).isEqualTo(mapper.readTree("{" + error + "}"));
        assertThat(body(Dialect.PORTAL, reason)).isEqualTo(mapper.readTree("{\"ok\": false, " + error + "}"));
        assertThat(body(Dialect.PLATFORM, reason).path("error").textValue()).isEqualTo(code);
        assertThat(body(Dialect.PLATFORM, reason).path("message").textValue()).isEqualTo("Why.");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # reason,          RC,  RM,                   code
            MISSING_TOKEN,     401, Unauthorized,         INVALID_TOKEN
            INVALID_TOKEN,     401, Unauthorized,         INVALID_TOKEN
            INSUFFICIENT_ROLE, 403, Access denied,        INSUFFICIENT_PERMISSIONS
            TARGET_OUTRANKS,   403, Access denied,        INSUFFICIENT_PERMISSIONS
            USER_NOT_FOUND,    404, Resource not found,   ROOM_OR_USER_NOT_FOUND
            CHANNEL_NOT_FOUND, 404, Resource not found,   ROOM_NOT_FOUND
            BAN_NOT_FOUND,     404, Resource not found,   BLOCK_NOT_FOUND
            ALREADY_BANNED,    409, User already blocked, USER_ALREADY_BLOCKED
            """)
    void theRoomApiHasItsOwn(Reason reason, int status, String summary, String code) throws IOException {
        assertThat(body(Dialect.ROOMS, reason)).isEqualTo(mapper.readTree("""
                {"RC": %d, "RM": "%s", "error": {"code": "%s", "message": "Why."}}
                """.formatted(status, summary, code)));
    }

    private JsonNode body(Dialect dialect, Reason reason) {
        return mapper.valueToTree(dialect.errorBody(reason.because("Why.")));
    }
}
