package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.error.SanctionNotice;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The answer to one access check, in AuthZEN's form. */
record Decision(boolean decision, @Nullable Why context) {
    static final Decision PERMIT = new Decision(true, null);

    /**
     * The context of a denial. {@code until} is when the sanction behind it ends. {@code error} is set for a malformed
     * item of a batch.
     */
    record Why(
            String reason,
            @Nullable Instant until,
            @Nullable Problem error) {}

    record Problem(int status, String message) {}

    static Decision deny(String reason) {
        return new Decision(false, new Why(reason, null, null));
    }

    static Decision deny(Reason reason, @Nullable SanctionNotice sanction) {
        return new Decision(false, new Why(reason.wireName(), sanction == null ? null : sanction.until(), null));
    }

    static Decision malformed(ApiException problem) {
        Reason reason = problem.reason();
        return new Decision(
                false, new Why(reason.wireName(), null, new Problem(reason.status(), problem.getMessage())));
    }
}
