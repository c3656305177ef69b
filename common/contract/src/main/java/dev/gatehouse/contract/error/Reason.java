package dev.gatehouse.contract.error;

import dev.gatehouse.contract.text.WireEnum;
import org.jspecify.annotations.Nullable;

/** The machine-readable reason for a refusal, which clients may rely on. Each reason has one HTTP status. */
public enum Reason implements WireEnum {
    INVALID_JSON(400),
    INVALID_FIELD(400),
    UNKNOWN_FIELD(400),
    INVALID_CURSOR(400),
    INVALID_REQUEST(400),
    INVALID_IMAGE(400),
    UNSUPPORTED_IMAGE(400),
    INVALID_FILE(400),
    NAME_TAKEN(400),
    NAME_MISMATCH(400),
    EXTERNAL_ID_TAKEN(400),
    SELF_TARGET(400),
    TARGET_NOT_MEMBER(400),
    MALFORMED_ID(400),
    MISSING_TOKEN(401),
    INVALID_TOKEN(401),
    NOT_A_MEMBER(403),
    INSUFFICIENT_ROLE(403),
    TARGET_OUTRANKS(403),
    NOT_IN_CHANNEL(403),
    OWN_ROLE(403),
    OWN_SANCTION(403),
    APPEAL_PERIOD_OVER(403),
    BANNED(403),
    PLATFORM_BANNED(403),
    TIMED_OUT(403),
    TARGET_TIMED_OUT(403),
    QUOTA_EXCEEDED(403),
    LAST_OWNER(403),
    LAST_DEFAULT_CHANNEL(403),
    INVITE_EXPIRED(403),
    INVITE_USED_UP(403),
    INVITE_SUPERSEDED(403),
    INVITES_PAUSED(403),
    INVITER_NOT_ALLOWED(403),
    EMAIL_MISMATCH(403),
    INVALID_SIGNATURE(403),
    ORIGIN_NOT_ALLOWED(403),
    ROUTE_NOT_FOUND(404),
    WORKSPACE_NOT_FOUND(404),
    USER_NOT_FOUND(404),
    CHANNEL_NOT_FOUND(404),
    BAN_NOT_FOUND(404),
    TIMEOUT_NOT_FOUND(404),
    INVITE_NOT_FOUND(404),
    FILE_NOT_FOUND(404),
    CASE_NOT_FOUND(404),
    WARNING_NOT_FOUND(404),
    NOTE_NOT_FOUND(404),
    SANCTION_NOT_FOUND(404),
    APPEAL_NOT_FOUND(404),
    IMPORT_NOT_FOUND(404),
    ERASURE_NOT_FOUND(404),
    METHOD_NOT_ALLOWED(405),
    ALREADY_BANNED(409),
    ALREADY_TIMED_OUT(409),
    ALREADY_CLAIMED(409),
    ALREADY_RESOLVED(409),
    STALE_VERSION(409),
    ALREADY_APPEALED(409),
    ALREADY_DECIDED(409),
    TOO_LARGE(413),
    UNSUPPORTED_MEDIA_TYPE(415),
    IDEMPOTENCY_MISMATCH(422),
    RATE_LIMITED(429),
    TOO_MANY_CONNECTIONS(429),
    INTERNAL_ERROR(500),
    UNAVAILABLE(503);

    private final int status;

    Reason(int status) {
        this.status = status;
    }

    public int status() {
        return status;
    }

    public ApiException because(String message) {
        return new ApiException(this, message, null, null);
    }

    public ApiException because(String message, Throwable cause) {
        return new ApiException(this, message, null, cause);
    }

    /** Refuses a caller for a sanction of their own, and tells them which it is. */
    public ApiException under(@Nullable SanctionNotice sanction, String message) {
        return new ApiException(this, message, sanction, null);
    }
}
