package dev.gatehouse.system.fault;

import java.util.EnumSet;
import java.util.Set;

/** One user's state in one workspace. The role is empty for an outsider. */
record Rights(String role, Set<Mark> marks) {
    static final Rights OUTSIDER = new Rights("", Set.of());

    boolean isMember() {
        return !role.isEmpty();
    }

    boolean has(Mark mark) {
        return marks.contains(mark);
    }

    boolean isShutOut() {
        return has(Mark.BAN) || has(Mark.PLATFORM_BAN);
    }

    boolean isIn() {
        return isMember() && !isShutOut();
    }

    boolean isAdmin() {
        return isIn() && role.equals("admin");
    }

    Rights as(String newRole) {
        return new Rights(newRole, marks);
    }

    Rights with(Mark mark, boolean stands) {
        Set<Mark> changed = EnumSet.noneOf(Mark.class);
        changed.addAll(marks);
        if (stands) {
            changed.add(mark);
        } else {
            changed.remove(mark);
        }
        return new Rights(role, changed);
    }
}
