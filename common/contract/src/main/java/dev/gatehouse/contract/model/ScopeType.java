package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;

/** Where a sanction applies. */
public enum ScopeType implements WireEnum {
    WORKSPACE,
    CHANNEL,
    PLATFORM
}
