package dev.gatehouse.contract.id;

import com.fasterxml.jackson.annotation.JsonCreator;

/** Names one ban. A later ban of the same user has another. */
public record SanctionId(String value) implements TypedId {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SanctionId {}

    public static SanctionId next() {
        return new SanctionId(Ulids.next());
    }
}
