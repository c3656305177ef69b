package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.text.WireEnum;

/** Something that a user may or may not do in a channel. */
public enum ChannelAction implements WireEnum {
    /** Seeing that the channel exists, and who is in it. */
    VIEW,
    /** Reading the channel's messages. */
    READ,
    POST,
    MARK_READ,
    JOIN,
    LEAVE,
    ADD_MEMBER,
    UPDATE,
    DELETE,
    /** Banning or kicking a user. */
    MODERATE,
    REMOVE_MEMBER,
    LIFT_BAN,
    READ_BANS,
    /** Asking which authors are hidden from a viewer. */
    READ_HIDDEN_USERS
}
