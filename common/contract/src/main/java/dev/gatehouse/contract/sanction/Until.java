package dev.gatehouse.contract.sanction;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How long a sanction lasts. {@code end} is null if it is permanent. */
public record Until(@Nullable Instant end) {
    @JsonIgnore
    public boolean isTemporary() {
        return end != null;
    }

    /** A sanction stops applying at the instant of its end. {@code InForce} has the same rule in SQL. */
    public boolean isInForceAt(Instant now) {
        return end == null || end.isAfter(now);
    }

    public boolean outlasts(Until other) {
        return other.end != null && isInForceAt(other.end);
    }
}
