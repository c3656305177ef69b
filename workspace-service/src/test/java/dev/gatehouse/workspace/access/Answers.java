package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import java.util.Optional;

/** Puts a policy's answer as the tables do: {@code yes}, or the reason for the refusal. */
public final class Answers {
    private Answers() {}

    public static String of(Optional<ApiException> refusal) {
        return refusal.map(each -> each.reason().wireName()).orElse("yes");
    }

    public static String of(Runnable check) {
        try {
            check.run();
            return "yes";
        } catch (ApiException refusal) {
            return refusal.reason().wireName();
        }
    }
}
