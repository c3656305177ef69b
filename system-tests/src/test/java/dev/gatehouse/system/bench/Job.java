package dev.gatehouse.system.bench;

import java.util.List;
import java.util.function.Supplier;

/**
 * One row of the results.
 *
 * @param once whether each call is sent once, in which case every run gets fresh ones. Otherwise they are picked at
 *     random
 * @param items how many decisions or users one call is for
 */
record Job(String name, Supplier<List<Call>> calls, boolean once, double items, int connections) {
    static final int CONNECTIONS = 32;

    static Job reading(String name, List<Call> calls) {
        return new Job(name, () -> calls, false, 1, CONNECTIONS);
    }

    /** The same job on few connections and with few calls, which wrk loads without delay. */
    Job asProbe() {
        return new Job(name, () -> calls.get().subList(0, 2000), once, items, 8);
    }

    static Job writing(String name, Supplier<List<Call>> calls) {
        return new Job(name, calls, true, 1, CONNECTIONS);
    }
}
