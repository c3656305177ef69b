package dev.gatehouse.testkit;

import java.util.List;

/** Fails a test with sentences that say what to do, and without the noise of an assertion on a list. */
final class Problems {
    private Problems() {}

    static void requireNone(List<String> problems) {
        if (!problems.isEmpty()) {
            throw new AssertionError(String.join("\n", problems) + "\nSee docs/adding-a-feature.md.");
        }
    }
}
