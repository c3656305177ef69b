package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;

/** Who a workspace setting lets do something. */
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
