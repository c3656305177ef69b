package dev.gatehouse.kit.recovery;

import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;

/** Prints each difference as it is found. */
@Singleton
public class Differences {
    private final Json json;
    private long count;

    Differences(Json json) {
        this.json = json;
    }

    /** The subject is printed as JSON, so that a user's text stays on its line. */
    public void note(String what, Object subject) {
        count++;
        System.out.println(what + ": " + json.write(subject));
    }

    long count() {
        return count;
    }
}
