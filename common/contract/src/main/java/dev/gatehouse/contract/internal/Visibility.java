package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.model.Rank;
import org.jspecify.annotations.Nullable;

/** What a live listener may see right now. If {@code refusal} is set, the listener may see nothing. {@code backEnd} is true for {@code platform-service}. */
public record Visibility(
        @Nullable Reason refusal,
        boolean administers,
        boolean guest,
        @Nullable Rank rank,
        boolean backEnd) {
    public static Visibility refused(Reason refusal) {
        return new Visibility(refusal, false, false, null, false);
    }
}
