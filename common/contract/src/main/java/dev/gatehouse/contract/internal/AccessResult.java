package dev.gatehouse.contract.internal;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ErrorBody;
import org.jspecify.annotations.Nullable;

/** The answer to one question of a batch. Exactly one of the two fields is set. */
public record AccessResult(@Nullable AccessAnswer answer, ErrorBody.@Nullable Detail refusal) {
    public AccessAnswer orThrow() {
        if (refusal != null) {
            throw refusal.toException();
        }
        return requireNonNull(answer);
    }
}
