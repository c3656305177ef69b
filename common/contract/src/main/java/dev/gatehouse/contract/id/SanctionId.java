package dev.gatehouse.contract.id;

import com.fasterxml.jackson.annotation.JsonCreator;

/** Identifies one ban, timeout or warning. A later sanction on the same user gets a new id. */
public record SanctionId(String value) implements TypedId {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SanctionId {}

    public static SanctionId next() {
        return new SanctionId(Ulids.next());
    }
}
