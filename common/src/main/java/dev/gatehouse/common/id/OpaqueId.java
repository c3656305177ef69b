package dev.gatehouse.common.id;

import dev.gatehouse.common.Limits;
import dev.gatehouse.common.json.Text;

/** Another system's id, such as a message's. It may be sent as a number. */
public record OpaqueId(String value) implements TypedId {
    public boolean isWithinLimit() {
        return Text.isWithin(value, Limits.ID_CHARACTERS);
    }
}
