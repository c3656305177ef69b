package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.event.SanctionEvent;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.moderation.audit.AuditAction;
import java.util.Optional;
import java.util.stream.Stream;

/** A step in a sanction's life, and what it is called in the log and on Kafka. */
enum Stage {
    IMPOSED("ACTIVE"),
    LIFTED("LIFTED"),
    /** Lifted by a newer sanction, whose entry is the only one logged. */
    REPLACED("LIFTED"),
    EXPIRED("EXPIRED");

    private final String state;

    Stage(String state) {
        this.state = state;
    }

    static Stage of(EventType type, SanctionEvent event) {
        return event.replaced() != null
                ? REPLACED
                : Stream.of(values())
                        .filter(stage -> stage.event(type.sanctionKind()) == type)
                        .findFirst()
                        .orElseThrow();
    }

    String state() {
        return state;
    }

    EventType event(SanctionKind kind) {
        boolean ban = kind == SanctionKind.BAN;
        return switch (this) {
            case IMPOSED -> ban ? EventType.BAN_CREATED : EventType.TIMEOUT_CREATED;
            case LIFTED, REPLACED -> ban ? EventType.BAN_LIFTED : EventType.TIMEOUT_LIFTED;
            case EXPIRED -> ban ? EventType.BAN_EXPIRED : EventType.TIMEOUT_EXPIRED;
        };
    }

    Optional<AuditAction> action(SanctionKind kind) {
        boolean ban = kind == SanctionKind.BAN;
        return switch (this) {
            case IMPOSED -> Optional.of(ban ? AuditAction.BAN_USER : AuditAction.TIMEOUT_USER);
            case LIFTED -> Optional.of(ban ? AuditAction.UNBAN_USER : AuditAction.REMOVE_TIMEOUT);
            case EXPIRED -> Optional.of(ban ? AuditAction.BAN_EXPIRED : AuditAction.REMOVE_TIMEOUT);
            case REPLACED -> Optional.empty();
        };
    }
}
