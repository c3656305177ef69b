package dev.gatehouse.contract.review;

import dev.gatehouse.contract.text.WireEnum;

/** What can be appealed: a sanction or a warning. */
public enum PenaltyKind implements WireEnum {
    BAN,
    TIMEOUT,
    WARNING
}
