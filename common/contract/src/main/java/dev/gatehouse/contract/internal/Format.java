package dev.gatehouse.contract.internal;

import org.jspecify.annotations.Nullable;

/** Numbers what a release can read. Each release that stores or sends something new to its peers raises it. */
public final class Format {
    public static final int CURRENT = 2;
    /** Its pods name no format, in their calls or their database connections. */
    public static final int FIRST = 1;
    /** On every call to {@code /internal}. */
    public static final String HEADER = "Gatehouse-Format";

    private Format() {}

    public static int of(@Nullable String header) {
        return header != null && header.matches("[0-9]{1,9}") ? Integer.parseInt(header) : FIRST;
    }
}
