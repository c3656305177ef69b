package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.sanction.SanctionKind;

/** A step in a sanction's life. */
enum SanctionChange {
    IMPOSED("ACTIVE"),
    UPDATED("ACTIVE"),
    LIFTED("LIFTED"),
    /** Lifted because a newer sanction takes its place. */
    REPLACED("LIFTED"),
    EXPIRED("EXPIRED");

    private final String state;

    SanctionChange(String state) {
        this.state = state;
    }

    /** The value of the column {@code state} after this step. */
    String state() {
        return state;
    }

    /** Whether this step gets an audit entry. A replacement gets none, because the newer sanction's entry covers it. */
    boolean isLogged() {
        return this != REPLACED;
    }

    SanctionKind.Step of(SanctionKind kind) {
        return switch (this) {
            case IMPOSED -> kind.imposed();
            case UPDATED -> kind.updated();
            case LIFTED, REPLACED -> kind.lifted();
            case EXPIRED -> kind.expired();
        };
    }
}
