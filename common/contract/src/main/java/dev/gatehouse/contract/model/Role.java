package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;

/** A member's role, lowest first. */
public enum Role implements WireEnum {
    GUEST,
    MEMBER,
    ADMIN,
    OWNER;

    public boolean isAtLeast(Role other) {
        return compareTo(other) >= 0;
    }

    public Role atMost(Role ceiling) {
        return isAtLeast(ceiling) ? ceiling : this;
    }
}
