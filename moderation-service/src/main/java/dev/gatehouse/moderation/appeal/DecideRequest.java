package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** The body of {@code appeals/decide}. */
public record DecideRequest(
        @Nullable String appealId,
        @Nullable Verdict decision,
        @Nullable String statement,
        @Nullable Boolean restoreMembership)
        implements RequestBody {
    public enum Verdict implements WireEnum {
        GRANTED,
        DENIED
    }

    record Terms(String appealId, AppealStatus status, String statement, boolean restoreMembership) {}

    Terms validate() {
        boolean granted = Fields.required("decision", decision) == Verdict.GRANTED;
        return new Terms(
                Fields.id("appeal_id", appealId),
                granted ? AppealStatus.GRANTED : AppealStatus.DENIED,
                Fields.requiredText("statement", statement, Limits.STATEMENT_CHARACTERS),
                !Boolean.FALSE.equals(restoreMembership));
    }
}
