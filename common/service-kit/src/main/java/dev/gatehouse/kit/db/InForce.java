package dev.gatehouse.kit.db;

import dev.gatehouse.contract.sanction.Until;

/** The one SQL definition of a sanction that has not expired. {@link Until#isInForceAt} is the same rule in Java. */
public final class InForce {
    private InForce() {}

    /**
     * Returns the condition. Both arguments are SQL: the sanction's end column, and the current time (usually
     * {@code ?}).
     */
    public static String at(String end, String now) {
        return "(" + end + " IS NULL OR " + end + " > " + now + ")";
    }
}
