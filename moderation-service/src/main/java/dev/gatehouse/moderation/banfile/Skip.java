package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.text.WireEnum;

/** Why a row of a file bans nobody. */
public enum Skip implements WireEnum {
    EXPIRED,
    /** Another row bans the same user for at least as long. */
    DUPLICATE,
    /** A Matrix rule that was emptied or redacted. */
    WITHDRAWN,
    /** The user has won an appeal against a ban from this workspace. */
    APPEAL_GRANTED,
    /** The user has a ban that ends before the row's. Lengthening it would outlast an undo of the import. */
    SHORTER_BAN,
    MALFORMED_ID,
    INVALID_END,
    /** The row is no ban of one user, or its cells do not fit the header. */
    INVALID_ROW
}
