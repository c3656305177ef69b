package dev.gatehouse.kit.rest;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** The body of every route that takes only a {@code user_id}. */
public record UserRequest(@Nullable UserId userId) implements RequestBody {
    public UserId target() {
        return Fields.required("user_id", userId);
    }
}
