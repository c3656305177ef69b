package dev.gatehouse.contract.review;

import dev.gatehouse.contract.text.WireEnum;

/** Where an appeal stands. */
public enum AppealStatus implements WireEnum {
    OPEN,
    GRANTED,
    DENIED
}
