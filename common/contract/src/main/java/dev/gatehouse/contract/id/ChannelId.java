package dev.gatehouse.contract.id;

import com.fasterxml.jackson.annotation.JsonCreator;

public record ChannelId(String value) implements TypedId {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public ChannelId {}
}
