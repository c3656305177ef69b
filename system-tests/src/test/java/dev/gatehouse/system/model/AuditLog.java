package dev.gatehouse.system.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The actions that a log should hold, by their names in the API. */
final class AuditLog {
    enum Action {
        BAN_USER,
        UNBAN_USER,
        TIMEOUT_USER,
        REMOVE_TIMEOUT,
        CHANGE_ROLE,
        REMOVE_MEMBER,
        ADD_MEMBER,
        TRANSFER_OWNERSHIP,
        UPDATE_WORKSPACE,
        DELETE_WORKSPACE,
        CREATE_INVITE,
        ADOPT_INVITE,
        REVOKE_INVITE,
        CREATE_CHANNEL,
        UPDATE_CHANNEL,
        DELETE_CHANNEL,
        ADD_CHANNEL_MEMBER,
        REMOVE_CHANNEL_MEMBER,
        REVOKE_ROLES,
        UPDATE_BAN,
        UPDATE_TIMEOUT,
        UPDATE_MEMBER,
        PAUSE_INVITES,
        RESUME_INVITES,
        WARN_USER,
        REMOVE_WARNING,
        DECIDE_APPEAL,
        ERASE_USER
    }

    final List<String> actions = new ArrayList<>();

    void add(Action action) {
        actions.add(action.name().toLowerCase(Locale.ROOT));
    }

    /** An action that changes nothing has no entry. */
    void addIf(boolean changed, Action action) {
        if (changed) {
            add(action);
        }
    }
}
