package dev.gatehouse.contract.error;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A refusal whose message is safe to show to the caller. Create one with {@link Reason#because}. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final String ERASED_TOKEN =
            "The token is from before its user was erased, or has no iat. Sign in again.";

    private final Reason reason;
    private final String message;
    private final transient @Nullable SanctionNotice sanction;
    private final transient List<FileColumn> columns;

    ApiException(Reason reason, String message, @Nullable SanctionNotice sanction, @Nullable Throwable cause) {
        this(reason, message, sanction, List.of(), cause);
    }

    private ApiException(
            Reason reason,
            String message,
            @Nullable SanctionNotice sanction,
            List<FileColumn> columns,
            @Nullable Throwable cause) {
        // A refusal is an ordinary result, so it does not pay for a stack trace.
        super(message, cause, false, false);
        this.reason = reason;
        this.message = message;
        this.sanction = sanction;
        this.columns = columns;
    }

    public static ApiException invalidField(String field, String problem) {
        return Reason.INVALID_FIELD.because(field + " " + problem + ".");
    }

    public static ApiException malformedId(String field) {
        return Reason.MALFORMED_ID.because(
                field
                        + " names no known user, and has a space or an invisible character at either end, a control character or a byte-order mark. Send it without that.");
    }

    public static ApiException erasedToken() {
        return Reason.INVALID_TOKEN.because(ERASED_TOKEN);
    }

    /** Whether a service's 401 is about the user's token. Any other from {@code /internal} is about the services' own credential. */
    public static boolean tellsOfErasedToken(String body) {
        return body.contains(ERASED_TOKEN);
    }

    public static ApiException workspaceNotFound() {
        return Reason.WORKSPACE_NOT_FOUND.because("There is no such workspace, or you are not in it.");
    }

    public static ApiException channelNotFound() {
        return Reason.CHANNEL_NOT_FOUND.because("There is no such channel, or you cannot see it.");
    }

    public static ApiException routeNotFound() {
        return Reason.ROUTE_NOT_FOUND.because("There is no such route. /docs lists them all.");
    }

    public static ApiException unavailable(String dependency, Throwable cause) {
        return Reason.UNAVAILABLE.because(dependency + " is not answering. Try again shortly.", cause);
    }

    /** Returns the refusal that another service answered with, or else a 503. */
    public static ApiException ofFailedCall(String service, RuntimeException failure) {
        return Causes.of(failure, ApiException.class).findFirst().orElseGet(() -> unavailable(service, failure));
    }

    public static ApiException overloaded(String what) {
        return Reason.UNAVAILABLE.because(what + " has too many requests at once. Try again shortly.");
    }

    public static ApiException jsonTooLarge() {
        return Reason.TOO_LARGE.because("The request body is over the limit of 1 MiB.");
    }

    public static ApiException iconTooLarge() {
        return Reason.TOO_LARGE.because("file is over the limit of 10 MiB.");
    }

    public static ApiException fileTooLarge() {
        return Reason.TOO_LARGE.because("The file is over the limit of 10 MiB. Split it.");
    }

    public static ApiException bug() {
        return Reason.INTERNAL_ERROR.because("Something went wrong on our side.");
    }

    public ApiException withMessage(String other) {
        return new ApiException(reason, other, sanction, columns, getCause());
    }

    /** Adds how a ban list's columns were read. */
    public ApiException withColumns(List<FileColumn> read) {
        return new ApiException(reason, message, sanction, read, getCause());
    }

    public Reason reason() {
        return reason;
    }

    /** Whether a dependency failed. A 503 from load shedding has no cause, so it is not logged for each request. */
    public boolean isOutage() {
        return reason == Reason.UNAVAILABLE && getCause() != null;
    }

    @Override
    public String getMessage() {
        return message;
    }

    public ErrorBody body() {
        return new ErrorBody(ErrorBody.Detail.of(reason, message, sanction, columns));
    }

    /** The headers that HTTP expects beside this status. */
    public Map<String, String> headers() {
        return switch (reason) {
            case MISSING_TOKEN -> Map.of("WWW-Authenticate", "Bearer");
            case INVALID_TOKEN -> Map.of("WWW-Authenticate", "Bearer error=\"invalid_token\"");
            // Every rate limit is at least one request a second, so a wait of one second is always enough.
            case UNAVAILABLE, RATE_LIMITED, TOO_MANY_CONNECTIONS -> Map.of("Retry-After", "1");
            default -> Map.of();
        };
    }
}
