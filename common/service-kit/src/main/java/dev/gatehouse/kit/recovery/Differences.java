package dev.gatehouse.kit.recovery;

import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;

/** Prints and counts the differences that {@code reconcile} finds. */
@Singleton
public class Differences {
    private final Json json;
    private long count;

    Differences(Json json) {
        this.json = json;
    }

    /** Prints one difference. The subject is printed as JSON, so that line breaks in a user's text are escaped. */
    public void note(String what, Object subject) {
        count++;
        System.out.println(what + ": " + json.write(subject));
    }

    long count() {
        return count;
    }
}
