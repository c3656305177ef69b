package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.text.WireEnum;

public enum CaseStatus implements WireEnum {
    OPEN,
    ESCALATED,
    RESOLVED
}
