package dev.gatehouse.contract.error;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API that a path belongs to. Each API has its own error body, which the gateway and the services both use. */
public enum Dialect {
    GATEHOUSE,
    ROOMS,
    PORTAL,
    PLATFORM;

    private record RoomError(
            @JsonProperty("RC") int status,
            @JsonProperty("RM") String summary,
            Detail error) {
        private record Detail(String code, String message) {}
    }

    private record PortalError(boolean ok, ErrorBody.Detail error) {}

    private record PlatformError(
            ErrorCode error,
            String message,
            Reason reason,
            @Nullable String sanctionId,
            @Nullable Instant until,
            @Nullable Boolean suspended) {}

    public static Dialect of(String path) {
        if (path.startsWith("/blockStatus/")) {
            return ROOMS;
        }
        if (path.startsWith("/v1/portal/")) {
            return PORTAL;
        }
        return path.startsWith("/v1/admin/") ? PLATFORM : GATEHOUSE;
    }

    public Record errorBody(ApiException error) {
        ErrorBody.Detail detail = error.body().error();
        return switch (this) {
            case GATEHOUSE -> error.body();
            case ROOMS -> roomError(detail);
            case PORTAL -> new PortalError(false, detail);
            case PLATFORM ->
                new PlatformError(
                        detail.code(),
                        detail.message(),
                        detail.reason(),
                        detail.sanctionId(),
                        detail.until(),
                        detail.suspended());
        };
    }

    private static RoomError roomError(ErrorBody.Detail detail) {
        int status = detail.reason().status();
        String summary = switch (status) {
            case 401 -> "Unauthorized";
            case 403 -> "Access denied";
            case 404 -> "Resource not found";
            case 409 -> "User already blocked";
            case 429 -> "Too many requests";
            default -> status < 500 ? "Bad request" : "Server error";
        };
        String code = switch (detail.reason()) {
            case MISSING_TOKEN, INVALID_TOKEN -> "INVALID_TOKEN";
            case CHANNEL_NOT_FOUND -> "ROOM_NOT_FOUND";
            case USER_NOT_FOUND -> "ROOM_OR_USER_NOT_FOUND";
            case BAN_NOT_FOUND -> "BLOCK_NOT_FOUND";
            case ALREADY_BANNED -> "USER_ALREADY_BLOCKED";
            default ->
                status == 403 ? "INSUFFICIENT_PERMISSIONS" : detail.code().name();
        };
        return new RoomError(status, summary, new RoomError.Detail(code, detail.message()));
    }
}
