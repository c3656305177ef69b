package dev.gatehouse.kit.rest;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.identity.Caller;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Produces;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands the verified caller to resource methods, as {@code @Context Caller}. */
@RequestScoped
class CurrentCaller {
    private @Nullable Caller caller;

    void set(Caller verified) {
        caller = verified;
    }

    Optional<Caller> ifVerified() {
        return Optional.ofNullable(caller);
    }

    @Produces
    @Dependent
    @Unremovable
    Caller get() {
        return requireNonNull(caller, "This route takes no user's token");
    }
}
