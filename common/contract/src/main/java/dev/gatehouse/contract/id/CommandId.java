package dev.gatehouse.contract.id;

import com.fasterxml.jackson.annotation.JsonCreator;

/** Identifies one command, which is one attempt at a change that spans two services. The id makes it idempotent. */
public record CommandId(String value) implements TypedId {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public CommandId {}

    public static CommandId next() {
        return new CommandId(Ulids.next());
    }
}
