package dev.gatehouse.contract.model;

import dev.gatehouse.contract.text.WireEnum;
import org.jspecify.annotations.Nullable;

/**
 * The order that decides who may act on whom: the workspace roles, with non-members below and platform admins above.
 */
public enum Rank implements WireEnum {
    OUTSIDER(0),
    GUEST(1),
    MEMBER(2),
    ADMIN(3),
    OWNER(4),
    PLATFORM_ADMIN(5);

    private final int level;

    Rank(int level) {
        this.level = level;
    }

    public static Rank of(boolean platformAdmin, @Nullable Role role) {
        if (platformAdmin) {
            return PLATFORM_ADMIN;
        }
        return role == null ? OUTSIDER : valueOf(role.name());
    }

    public static Rank of(Level setting) {
        return of(false, setting.lowestRole());
    }

    /**
     * Returns the number that a restriction stores for this rank. The numbers are ten apart, because a channel's owner
     * is stored as five above their rank.
     */
    public int asStored() {
        return 10 * level;
    }

    public static boolean isPlatformAdmin(long stored) {
        return stored >= PLATFORM_ADMIN.asStored();
    }

    public boolean isAtLeast(Rank other) {
        return level >= other.level;
    }

    /** Returns the lowest rank that may see a case about someone of this rank. */
    public Rank reviewer() {
        return switch (this) {
            case OUTSIDER, GUEST, MEMBER -> ADMIN;
            case ADMIN -> OWNER;
            case OWNER, PLATFORM_ADMIN -> PLATFORM_ADMIN;
        };
    }
}
