package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;

public enum ChannelType implements WireEnum {
    PUBLIC,
    PRIVATE
}
