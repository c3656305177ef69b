package dev.gatehouse.contract.review;

import dev.gatehouse.contract.text.WireEnum;

/** All that a reporter learns of their report's case. */
public enum ReportStatus implements WireEnum {
    OPEN,
    ACTIONED,
    DISMISSED
}
