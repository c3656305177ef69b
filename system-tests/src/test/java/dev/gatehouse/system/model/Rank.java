package dev.gatehouse.system.model;

import java.util.List;
import java.util.Locale;

/** Lowest first. The four in the middle are a workspace's roles. */
enum Rank {
    NONE,
    GUEST,
    MEMBER,
    ADMIN,
    OWNER,
    PLATFORM_ADMIN;

    static final List<Rank> ROLES = List.of(GUEST, MEMBER, ADMIN, OWNER);

    boolean below(Rank other) {
        return compareTo(other) < 0;
    }

    Rank atMost(Rank limit) {
        return below(limit) ? this : limit;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
