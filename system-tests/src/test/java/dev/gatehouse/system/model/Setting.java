package dev.gatehouse.system.model;

import java.util.Locale;

/** A workspace setting that can give a right to lower ranks. */
enum Setting {
    CHANNELS("who_can_create_channels", "create_channel", Level.MEMBERS),
    INVITES("who_can_create_invites", "create_invite", Level.ADMINS),
    PINS("who_can_pin_messages", "pin_message", Level.MEMBERS),
    EMOJI("who_can_manage_custom_emoji", "manage_emoji", Level.MEMBERS);

    final String key;
    final String action;
    final Level initial;

    Setting(String key, String action, Level initial) {
        this.key = key;
        this.action = action;
        this.initial = initial;
    }

    enum Level {
        EVERYONE(Rank.GUEST),
        MEMBERS(Rank.MEMBER),
        ADMINS(Rank.ADMIN);

        final Rank lowest;

        Level(Rank lowest) {
            this.lowest = lowest;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
