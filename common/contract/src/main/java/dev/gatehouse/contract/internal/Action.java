package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.text.WireEnum;

/** Something that a user may or may not do in a workspace. */
public enum Action implements WireEnum {
    VIEW_WORKSPACE,
    /** The same right as {@link #VIEW_WORKSPACE}, but a non-member gets 403 instead of 404. */
    READ,
    POST,
    PIN_MESSAGE,
    MANAGE_EMOJI,
    READ_HIDDEN_USERS,
    CREATE_CHANNEL,
    LEAVE,
    EDIT_OWN_PROFILE,
    BLOCK,
    REPORT,
    LIST_INVITES,
    REVOKE_INVITE,
    CREATE_INVITE,
    UPDATE_WORKSPACE,
    MANAGE_MEMBERS,

    REMOVE_MEMBER,
    MODERATE,
    READ_MODERATION,
    /** Listing bans and timeouts. Only admins also see their reasons. */
    LIST_SANCTIONS,
    TRANSFER_OWNERSHIP,
    DELETE_WORKSPACE,
    ADD_MEMBERS
}
