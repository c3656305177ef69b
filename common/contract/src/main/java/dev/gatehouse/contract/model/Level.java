package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;

/** The value of a {@code who_can_*} workspace setting, which names the lowest role that has the right. */
public enum Level implements WireEnum {
    EVERYONE(Role.GUEST),
    MEMBERS(Role.MEMBER),
    ADMINS(Role.ADMIN);

    private final Role lowestRole;

    Level(Role lowestRole) {
        this.lowestRole = lowestRole;
    }

    public Role lowestRole() {
        return lowestRole;
    }
}
