package dev.gatehouse.moderation.warning;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.moderation.sanction.Explanation;
import dev.gatehouse.moderation.sanction.Length;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.runtime.input.Fields;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What a moderator chose for a warning. */
public record WarningTerms(@Nullable String reason, Explanation grounds, Length length) {
    private static final Length USUAL = new Length.Lasting(Duration.ofDays(90));

    /** Validates a request's fields. */
    public static WarningTerms of(@Nullable String reason, SanctionFields fields) {
        return new WarningTerms(
                Fields.reason("reason", reason),
                requireNonNullElse(fields.explanation(), Explanation.NONE),
                requireNonNullElse(fields.length(Limits.WARNING_DURATION), USUAL));
    }
}
