package dev.gatehouse.contract.internal;

import org.jspecify.annotations.Nullable;

/**
 * The version of the stored data and internal messages that a release understands. Raise {@link #CURRENT} in any
 * release that stores or sends something which older pods cannot read.
 */
public final class Format {
    public static final int CURRENT = 2;
    /** The first release's format. Its pods announce no format, either in their calls or in their connection names. */
    public static final int FIRST = 1;
    /** Carries the sender's format on every call to {@code /internal}. */
    public static final String HEADER = "Gatehouse-Format";

    private Format() {}

    public static int of(@Nullable String header) {
        return header != null && header.matches("[0-9]{1,9}") ? Integer.parseInt(header) : FIRST;
    }
}
