package dev.gatehouse.moderation.sanction;

import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A moderator's reason for lifting a sanction, which is logged as {@code metadata.note}.
 *
 * @param replacesReason whether the entry also shows it in place of the sanction's own reason, as the portal API does
 */
public record LiftNote(String text, boolean replacesReason) {

    /** Validates a request's {@code reason}. Returns null if it is blank. */
    public static @Nullable LiftNote of(@Nullable String reason, boolean replacesReason) {
        String text = Fields.reason("reason", reason);
        return text == null ? null : new LiftNote(text, replacesReason);
    }
}
