package dev.gatehouse.system.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A request as it goes on the wire. Each character of its texts stands for one byte, so they can hold any bytes. */
record Request(String method, String target, Map<String, String> headers, String body) {
    private static final int LINE_BYTES = 4096;
    private static final int HEADER_BYTES = 48 * 1024;
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0A-\\x1F\\x7F]");

    /** The text in UTF-8. */
    static String bytesOf(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    Request withTarget(String other) {
        return new Request(method, other, headers, body);
    }

    Request withHeader(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(headers);
        changed.put(name, value);
        return new Request(method, target, changed, body);
    }

    Request withBody(String other) {
        return new Request(method, target, headers, other);
    }

    String line() {
        return method + " " + target + " HTTP/1.1";
    }

    /** Returns the status with which the HTTP server refuses this request before routing, if it does. */
    Optional<Integer> refusalByHttp() {
        if (line().length() > LINE_BYTES) {
            return Optional.of(414);
        }
        if (headers.values().stream().mapToInt(String::length).sum() > HEADER_BYTES) {
            return Optional.of(431);
        }
        return headers.values().stream()
                        .anyMatch(value -> CONTROL.matcher(value).find())
                ? Optional.of(400)
                : Optional.empty();
    }
}
