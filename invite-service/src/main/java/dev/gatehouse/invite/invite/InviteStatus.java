package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.text.WireEnum;

/** Whether an invite still admits people, and if not, why. The first cause that applies is given. */
enum InviteStatus implements WireEnum {
    ACTIVE,
    REVOKED,
    EXPIRED,
    USED_UP,
    INVITER_NOT_ALLOWED
}
