package dev.gatehouse.kit.db;

import dev.gatehouse.contract.sanction.Until;

/** The one definition in SQL of a sanction whose time is not up. {@link Until#isInForceAt} is the same rule in Java. */
public final class InForce {
    private InForce() {}

    /** Both arguments are SQL: the column with the sanction's end, and the present time, which is usually {@code ?}. */
    public static String at(String end, String now) {
        return "(" + end + " IS NULL OR " + end + " > " + now + ")";
    }
}
