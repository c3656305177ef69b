package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.text.WireEnum;

/** Something that a user may or may not do in a channel. */
public enum ChannelAction implements WireEnum {
    /** Seeing that it exists, and who is in it. */
    VIEW,
    /** Reading its messages. */
    READ,
    POST,
    JOIN,
    LEAVE,
    ADD_MEMBER,
    UPDATE,
    DELETE,
    /** Banning, and removing someone. */
    MODERATE,
    LIFT_BAN,
    READ_BANS
}
