package dev.gatehouse.contract.review;

import dev.gatehouse.contract.text.WireEnum;

/** Who supplied a report's copy of the message. A reporter could have made theirs up. */
public enum EvidenceSource implements WireEnum {
    REPORTER,
    CHAT_SERVER
}
