package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.sanction.Until;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

record Decision(boolean decision, @Nullable Why context) {
    static final Decision PERMIT = new Decision(true, null);

    /** {@code until} is when the sanction behind a denial ends. {@code error} is for a malformed item of a batch. */
    record Why(
            String reason,
            @Nullable Instant until,
            @Nullable Problem error) {}

    record Problem(int status, String message) {}

    static Decision deny(String reason) {
        return new Decision(false, new Why(reason, null, null));
    }

    static Decision deny(Reason reason, @Nullable Until sanction) {
        return new Decision(false, new Why(reason.wireName(), sanction == null ? null : sanction.end(), null));
    }

    static Decision malformed(ApiException problem) {
        Reason reason = problem.reason();
        return new Decision(
                false, new Why(reason.wireName(), null, new Problem(reason.status(), problem.getMessage())));
    }
}
