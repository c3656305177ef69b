package dev.gatehouse.kit.data;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import java.time.Instant;
import java.util.Optional;

/**
 * One run over a service's tables. A pass may be repeated, cut short, or run by two replicas at once.
 *
 * @param until what was written about the user from this time on is a new record, and stays. It matters after a restore
 */
public record ErasurePass(Erasure erasure, Instant until) {
    public UserId user() {
        return erasure.userId();
    }

    /** Returns {@link #until} as an exclusive bound on ULIDs. */
    public String belowId() {
        return Ulids.firstAt(until);
    }

    /** Empty unless the user's address was verified. */
    public Optional<String> addressHash() {
        return Optional.ofNullable(erasure.addressHash());
    }
}
