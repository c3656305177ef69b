package dev.gatehouse.contract.internal;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.ErrorBody;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The answer to one question of a batch, or its refusal. Exactly one of the two fields is set. */
public record AccessResult<T>(@Nullable T answer, ErrorBody.@Nullable Detail refusal) {
    /** {@code answer} refuses by throwing. */
    public static <T> AccessResult<T> of(Supplier<T> answer) {
        try {
            return new AccessResult<>(answer.get(), null);
        } catch (ApiException refusal) {
            return new AccessResult<>(null, refusal.body().error());
        }
    }

    public T orThrow() {
        if (refusal != null) {
            throw refusal.toException();
        }
        return requireNonNull(answer);
    }
}
