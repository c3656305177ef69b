package dev.gatehouse.contract.sanction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.text.WireEnum;

/**
 * The kinds of sanction, each with its own events, audit actions and errors. A suspension is a temporary platform ban.
 */
public enum SanctionKind implements WireEnum {
    BAN(
            /* expels= */ true,
            EventType.BAN_CREATED,
            AuditAction.BAN_USER,
            EventType.BAN_UPDATED,
            AuditAction.UPDATE_BAN,
            EventType.BAN_LIFTED,
            AuditAction.UNBAN_USER,
            EventType.BAN_EXPIRED,
            AuditAction.BAN_EXPIRED,
            Reason.ALREADY_BANNED,
            "user_id is already banned.",
            Reason.BAN_NOT_FOUND),
    TIMEOUT(
            /* expels= */ false,
            EventType.TIMEOUT_CREATED,
            AuditAction.TIMEOUT_USER,
            EventType.TIMEOUT_UPDATED,
            AuditAction.UPDATE_TIMEOUT,
            EventType.TIMEOUT_LIFTED,
            AuditAction.REMOVE_TIMEOUT,
            EventType.TIMEOUT_EXPIRED,
            AuditAction.REMOVE_TIMEOUT,
            Reason.ALREADY_TIMED_OUT,
            "user_id is already timed out. Change or remove that timeout.",
            Reason.TIMEOUT_NOT_FOUND);

    private final boolean expels;
    private final EventType imposedEvent;
    private final AuditAction imposedAction;
    private final EventType updatedEvent;
    private final AuditAction updatedAction;
    private final EventType liftedEvent;
    private final AuditAction liftedAction;
    private final EventType expiredEvent;
    private final AuditAction expiredAction;
    private final Reason alreadyInForce;
    private final String alreadyInForceMessage;
    private final Reason notInForce;

    SanctionKind(
            boolean expels,
            EventType imposedEvent,
            AuditAction imposedAction,
            EventType updatedEvent,
            AuditAction updatedAction,
            EventType liftedEvent,
            AuditAction liftedAction,
            EventType expiredEvent,
            AuditAction expiredAction,
            Reason alreadyInForce,
            String alreadyInForceMessage,
            Reason notInForce) {
        this.expels = expels;
        this.imposedEvent = imposedEvent;
        this.imposedAction = imposedAction;
        this.updatedEvent = updatedEvent;
        this.updatedAction = updatedAction;
        this.liftedEvent = liftedEvent;
        this.liftedAction = liftedAction;
        this.expiredEvent = expiredEvent;
        this.expiredAction = expiredAction;
        this.alreadyInForce = alreadyInForce;
        this.alreadyInForceMessage = alreadyInForceMessage;
        this.notInForce = notInForce;
    }

    /** How one step in a sanction's life is published on Kafka and named in the audit log. */
    public record Step(EventType event, AuditAction action) {}

    /** Whether imposing this kind of sanction removes the user from the workspace or channel. */
    public boolean expels() {
        return expels;
    }

    public Step imposed() {
        return new Step(imposedEvent, imposedAction);
    }

    public Step updated() {
        return new Step(updatedEvent, updatedAction);
    }

    public Step lifted() {
        return new Step(liftedEvent, liftedAction);
    }

    public Step expired() {
        return new Step(expiredEvent, expiredAction);
    }

    public ApiException alreadyInForce() {
        return alreadyInForce.because(alreadyInForceMessage);
    }

    public ApiException notInForce() {
        return notInForce.because("user_id has no active " + wireName() + " here.");
    }
}
