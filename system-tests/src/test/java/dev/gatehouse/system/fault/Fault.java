package dev.gatehouse.system.fault;

import java.util.Locale;

/** A kill, freeze or switchover of one of the stack's processes. */
record Fault(Kind kind, String target) {
    static final String POSTGRES = "postgres";
    static final Fault SWITCHOVER = new Fault(Kind.SWITCHOVER, POSTGRES);

    enum Kind {
        KILL,
        FREEZE,
        SWITCHOVER
    }

    static Fault kill(String target) {
        return new Fault(Kind.KILL, target);
    }

    static Fault freeze(String target) {
        return new Fault(Kind.FREEZE, target);
    }

    /**
     * Whether a second fault may overlap this one. A dead or frozen process cannot be hit again, but after a switchover
     * both database servers are running.
     */
    boolean leavesRoomFor(Fault second) {
        return !target.equals(second.target) || (kind == Kind.SWITCHOVER && second.kind != Kind.SWITCHOVER);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " of " + target;
    }
}
