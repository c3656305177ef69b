package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.text.WireEnum;

/** Each present or former member has exactly one of these. A platform ban counts as banned too. */
enum MemberStatus implements WireEnum {
    ACTIVE,
    TIMED_OUT,
    BANNED,
    FORMER
}
