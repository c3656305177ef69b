package dev.gatehouse.sdk;

/** What an access check can ask about. */
public enum Action {
    READ,
    POST,
    MODERATE,
    CREATE_CHANNEL,
    CREATE_INVITE,
    PIN_MESSAGE,
    MANAGE_EMOJI
}
