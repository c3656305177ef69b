package dev.gatehouse.contract.review;

import dev.gatehouse.contract.text.WireEnum;

/** How a moderator resolves a case. */
public enum CaseAction implements WireEnum {
    DISMISS,
    WARN,
    TIMEOUT,
    REMOVE,
    BAN;

    /** What the case's reporters are told. */
    public ReportStatus outcome() {
        return this == DISMISS ? ReportStatus.DISMISSED : ReportStatus.ACTIONED;
    }
}
