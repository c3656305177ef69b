package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;

/** The actions that the audit log records, each with the type of its target. */
public enum AuditAction implements WireEnum {
    BAN_USER(TargetType.USER),
    UNBAN_USER(TargetType.USER),
    BAN_EXPIRED(TargetType.USER),
    TIMEOUT_USER(TargetType.USER),
    REMOVE_TIMEOUT(TargetType.USER),
    CHANGE_ROLE(TargetType.USER),
    REMOVE_MEMBER(TargetType.USER),
    ADD_MEMBER(TargetType.USER),
    TRANSFER_OWNERSHIP(TargetType.USER),
    UPDATE_WORKSPACE(TargetType.WORKSPACE),
    DELETE_WORKSPACE(TargetType.WORKSPACE),
    CREATE_INVITE(TargetType.INVITE),
    ADOPT_INVITE(TargetType.INVITE),
    REVOKE_INVITE(TargetType.INVITE),
    CREATE_CHANNEL(TargetType.CHANNEL),
    UPDATE_CHANNEL(TargetType.CHANNEL),
    DELETE_CHANNEL(TargetType.CHANNEL),
    ADD_CHANNEL_MEMBER(TargetType.USER),
    REMOVE_CHANNEL_MEMBER(TargetType.USER),
    REVOKE_ROLES(TargetType.USER),
    UPDATE_BAN(TargetType.USER),
    UPDATE_TIMEOUT(TargetType.USER),
    UPDATE_MEMBER(TargetType.USER),
    PAUSE_INVITES(TargetType.WORKSPACE),
    RESUME_INVITES(TargetType.WORKSPACE),
    WARN_USER(TargetType.USER),
    REMOVE_WARNING(TargetType.USER),
    DECIDE_APPEAL(TargetType.USER),
    ERASE_USER(TargetType.USER);

    public enum TargetType implements WireEnum {
        USER,
        WORKSPACE,
        INVITE,
        CHANNEL
    }

    private final TargetType targetType;

    AuditAction(TargetType targetType) {
        this.targetType = targetType;
    }

    public TargetType targetType() {
        return targetType;
    }
}
