package dev.gatehouse.contract.error;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The body of every error response. */
public record ErrorBody(Detail error) {
    /** The last three fields are set only for a caller who is refused because of a sanction. */
    public record Detail(
            ErrorCode code,
            String message,
            Reason reason,
            @Nullable String sanctionId,
            @Nullable Instant until,
            @Nullable Boolean suspended) {
        static Detail of(Reason reason, String message, @Nullable SanctionNotice sanction) {
            if (sanction == null) {
                return new Detail(ErrorCode.of(reason), message, reason, null, null, null);
            }
            boolean suspended = reason == Reason.PLATFORM_BANNED && sanction.until() != null;
            return new Detail(
                    ErrorCode.of(reason),
                    message,
                    reason,
                    sanction.id(),
                    sanction.until(),
                    suspended ? Boolean.TRUE : null);
        }

        public ApiException toException() {
            return reason.under(sanctionId == null ? null : new SanctionNotice(sanctionId, until), message);
        }
    }
}
