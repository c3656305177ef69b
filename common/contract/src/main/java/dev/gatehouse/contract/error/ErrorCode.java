package dev.gatehouse.contract.error;

/** The broad category of an error, derived from its HTTP status. */
public enum ErrorCode {
    VALIDATION_ERROR,
    NOT_AUTHENTICATED,
    PERMISSION_DENIED,
    NOT_FOUND,
    RATE_LIMITED,
    UNAVAILABLE,
    INTERNAL_ERROR;

    static ErrorCode of(Reason reason) {
        return switch (reason.status()) {
            case 401 -> NOT_AUTHENTICATED;
            case 403 -> PERMISSION_DENIED;
            case 404 -> NOT_FOUND;
            case 429 -> RATE_LIMITED;
            case 500 -> INTERNAL_ERROR;
            case 503 -> UNAVAILABLE;
            default -> VALIDATION_ERROR;
        };
    }
}
