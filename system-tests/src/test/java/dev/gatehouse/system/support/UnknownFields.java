package dev.gatehouse.system.support;

import java.util.function.Supplier;

/**
 * Fails a test that sends an unknown field by mistake. One that expects to be shown nothing, or any refusal, would pass
 * without its request having reached a service.
 */
public final class UnknownFields {
    private static final ThreadLocal<Boolean> MEANT = ThreadLocal.withInitial(() -> false);

    private UnknownFields() {}

    /** Sends a request that has an unknown field on purpose, and requires its refusal. */
    public static Reply refused(Supplier<Reply> request) {
        MEANT.set(true);
        try {
            return request.get().is("400 unknown_field");
        } finally {
            MEANT.remove();
        }
    }

    static void requireMeant(String target, int status, Supplier<String> body) {
        if (status == 400 && !MEANT.get() && body.get().contains("\"unknown_field\"")) {
            throw new AssertionError("The test sent an unknown field to " + target + ": " + body.get());
        }
    }
}
