package dev.gatehouse.contract.internal;

/**
 * The version of the stored data and internal messages that a release understands. Two formats never run together.
 * Raise {@link #CURRENT} in a release that has a migration, or changes {@code /internal} or the events.
 */
public final class Format {
    public static final int CURRENT = 3;

    private Format() {}

    /** The bearer token for {@code /internal}. It names the format, so a service of any other refuses the call unread. */
    public static String credential(String secret) {
        return "format-" + CURRENT + "." + secret;
    }

    /** The secret in the credential of any format. */
    public static String secretIn(String credential) {
        return credential.replaceFirst("^format-[0-9]+\\.", "");
    }
}
