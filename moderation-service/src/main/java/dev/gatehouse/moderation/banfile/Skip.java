package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.text.WireEnum;

/** Why a row of a file bans nobody. */
public enum Skip implements WireEnum {
    EXPIRED,
    /** Another row bans the same user for at least as long. */
    DUPLICATE,
    /** A Matrix rule without content. */
    WITHDRAWN,
    MALFORMED_ID,
    INVALID_END,
    /** The row is no ban of one user, or its cells do not fit the header. */
    INVALID_ROW
}
