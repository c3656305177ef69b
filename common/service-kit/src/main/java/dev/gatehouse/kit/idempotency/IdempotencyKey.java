package dev.gatehouse.kit.idempotency;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.identity.Actor;

/**
 * One request's claim to a key.
 *
 * @param id a hash of the caller, the method, the path and the header's value
 * @param requestHash a hash of the body as it was understood, so that spacing and the order of fields do not count
 */
public record IdempotencyKey(String id, Actor caller, String requestHash) {
    static final String HEADER = "Idempotency-Key";

    /** Returns the header's value, which is either bare or a quoted string of RFC 8941. */
    static String unquote(String header) {
        String value = header.strip();
        // The first limit leaves room for quotes and escapes, and keeps a long value from the pattern.
        if (value.length() <= 2 * Limits.ID_CHARACTERS + 2
                && value.length() >= 2
                && value.startsWith("\"")
                && value.endsWith("\"")) {
            value = value.substring(1, value.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
        }
        if (value.isEmpty() || value.length() > Limits.ID_CHARACTERS) {
            throw ApiException.invalidField(HEADER, "must be 1 to " + Limits.ID_CHARACTERS + " characters");
        }
        return value;
    }
}
