package dev.gatehouse.contract.error;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The body of every error response. */
public record ErrorBody(Detail error) {
    /** {@code sanctionId}, {@code until} and {@code suspended} are set only for a caller who is refused because of a sanction. */
    public record Detail(
            ErrorCode code,
            String message,
            Reason reason,
            @Nullable String sanctionId,
            @Nullable Instant until,
            @Nullable Boolean suspended,
            @Nullable List<FileColumn> columns) {
        static Detail of(Reason reason, String message, @Nullable SanctionNotice sanction, List<FileColumn> columns) {
            if (sanction == null) {
                return new Detail(
                        ErrorCode.of(reason), message, reason, null, null, null, columns.isEmpty() ? null : columns);
            }
            boolean suspended = reason == Reason.PLATFORM_BANNED && sanction.until() != null;
            return new Detail(
                    ErrorCode.of(reason),
                    message,
                    reason,
                    sanction.id(),
                    sanction.until(),
                    suspended ? Boolean.TRUE : null,
                    null);
        }

        public ApiException toException() {
            return reason.under(sanctionId == null ? null : new SanctionNotice(sanctionId, until), message);
        }
    }
}
