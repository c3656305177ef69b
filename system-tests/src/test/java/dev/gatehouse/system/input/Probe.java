package dev.gatehouse.system.input;

import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One bad value in one place.
 *
 * @param forbidden whether the document rules the value out, so that it must not get 200
 * @param request makes the request for the stage as it is at the time of sending
 */
record Probe(String place, String value, boolean forbidden, Function<Stage, Request> request) {
    /** A short name in ASCII for a value of any length. */
    static String label(String value) {
        String start = value.chars()
                .limit(24)
                .mapToObj(unit -> unit >= ' ' && unit <= '~' ? Character.toString(unit) : "\\u%04x".formatted(unit))
                .collect(Collectors.joining());
        return value.length() > 24 ? start + "... (" + value.length() + " long)" : start;
    }
}
