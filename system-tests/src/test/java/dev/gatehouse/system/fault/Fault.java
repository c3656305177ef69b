package dev.gatehouse.system.fault;

import java.util.Locale;

/** What happens to which of the stack's processes. */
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

    /** A process that is dead or frozen cannot be struck again, but both servers run while the address is late. */
    boolean leavesRoomFor(Fault second) {
        return !target.equals(second.target) || (kind == Kind.SWITCHOVER && second.kind != Kind.SWITCHOVER);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " of " + target;
    }
}
