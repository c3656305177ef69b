package dev.gatehouse.kit.data;

import dev.gatehouse.contract.event.UserErased;
import dev.gatehouse.contract.id.UserId;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One erasure of one user. {@code addressHash} is null unless their address was verified. */
public record Erasure(
        UserId userId, Instant erasedAt, @Nullable String addressHash) {
    /** Longer than any request is allowed to take. */
    public static final Duration GRACE = Duration.ofSeconds(6);

    /** Asks for the next page of erasures, which starts after this user's id. */
    public record After(String userId) {}

    public static Erasure of(UserErased event) {
        return new Erasure(event.userId(), event.erasedAt(), event.addressHash());
    }

    /** The time by which the requests that were under way at the erasure have ended. */
    public Instant cutOff() {
        return erasedAt.plus(GRACE);
    }
}
