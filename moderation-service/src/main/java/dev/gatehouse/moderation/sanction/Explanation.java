package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.model.Category;
import org.jspecify.annotations.Nullable;

/** The grounds of a sanction that its target may be told, unlike its {@code reason}. */
public record Explanation(
        @Nullable String statement, @Nullable Category category, boolean automated) {

    public static final Explanation NONE = new Explanation(null, null, false);

    /** Returns null for {@link #NONE}, which is never stored. */
    @Nullable
    Explanation unlessNone() {
        return equals(NONE) ? null : this;
    }
}
