package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of each route that changes a sanction. An absent field stays as it is, and a blank text is cleared. */
public record UpdateRequest(
        @Nullable UserId userId,
        @Nullable String reason,
        @Nullable Boolean hideMessages,
        @Nullable Boolean permanent,
        @JsonUnwrapped SanctionFields fields)
        implements RequestBody {

    public UserId target() {
        return Fields.required("user_id", userId);
    }

    public Amendment ofBan() {
        return amendment(Limits.BAN_DURATION);
    }

    public Amendment ofTimeout() {
        return amendment(Limits.TIMEOUT_DURATION);
    }

    /** A valid request, whose length is counted from the moment at which it is tried. */
    public interface Amendment {
        SanctionEdit at(Instant now);
    }

    private Amendment amendment(Duration limit) {
        Length length = fields.length(limit);
        boolean forever = Boolean.TRUE.equals(permanent);
        if (Boolean.FALSE.equals(permanent) && length == null) {
            throw ApiException.invalidField("permanent", "is false, so the request needs a length");
        }
        if (forever && length != null) {
            throw ApiException.invalidField("permanent", "cannot be sent together with a length");
        }
        if (!forever
                && length == null
                && Stream.of(reason, fields.statement(), fields.category(), fields.automated(), hideMessages)
                        .allMatch(Objects::isNull)) {
            throw Reason.INVALID_FIELD.because(
                    "The request changes nothing. Send a field to change, such as duration_hours or reason.");
        }
        String newReason = reason == null ? null : requireNonNullElse(Fields.reason("reason", reason), "");
        String newStatement = fields.statement() == null
                ? null
                : requireNonNullElse(
                        requireNonNullElse(fields.explanation(), Explanation.NONE)
                                .statement(),
                        "");
        return now -> new SanctionEdit(
                length == null && !forever ? null : new Until(length == null ? null : length.endFrom(now)),
                hideMessages,
                newReason,
                newStatement,
                fields.category(),
                fields.automated());
    }
}
