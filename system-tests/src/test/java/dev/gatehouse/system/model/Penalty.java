package dev.gatehouse.system.model;

import java.util.Optional;

/** A ban, a timeout or a warning whose id the model has learned, and its appeal. */
final class Penalty {
    enum Kind {
        BAN,
        TIMEOUT,
        WARNING,
        PLATFORM_BAN
    }

    final Kind kind;
    /** Empty for a platform ban. */
    final Optional<Workspace> workspace;

    final Person target;
    final Person author;
    final String id;
    String appeal = "";
    boolean decided;
    boolean denied;
    /** Whether it has been made harsher since its latest appeal. */
    boolean hardened;
    /** Set when a warning is removed, or a newer sanction follows this one. */
    boolean over;

    Penalty(Kind kind, Optional<Workspace> workspace, Person target, Person author, String id) {
        this.kind = kind;
        this.workspace = workspace;
        this.target = target;
        this.author = author;
        this.id = id;
    }

    boolean isAppealable() {
        return appeal.isEmpty() || (denied && hardened);
    }

    void appealAs(String appealId) {
        appeal = appealId;
        decided = false;
        denied = false;
        hardened = false;
    }

    boolean isInForce(World world) {
        return !over
                && switch (kind) {
                    case BAN -> workspace.orElseThrow().bans.containsKey(target);
                    case TIMEOUT -> workspace.orElseThrow().timeouts.containsKey(target);
                    case WARNING -> true;
                    case PLATFORM_BAN -> world.bars(target);
                };
    }
}
