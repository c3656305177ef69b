package dev.gatehouse.contract.id;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.Text;

/** Another system's id, such as a message's. It may be sent as a number. */
public record OpaqueId(String value) implements TypedId {
    public boolean isWithinLimit() {
        return Text.isWithin(value, Limits.ID_CHARACTERS);
    }
}
