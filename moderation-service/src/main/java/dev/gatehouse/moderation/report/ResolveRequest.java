package dev.gatehouse.moderation.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.review.CaseAction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.Explanation;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.warning.WarningTerms;
import dev.gatehouse.runtime.input.Fields;
import org.jspecify.annotations.Nullable;

/** The body of {@code cases/resolve}. Each action reads the fields that its own route does. */
public record ResolveRequest(
        @Nullable String caseId,
        @Nullable Long version,
        @Nullable CaseAction action,
        @Nullable String reason,
        @Nullable Boolean hideMessages,
        @JsonUnwrapped SanctionFields fields)
        implements RequestBody {
    /** The validated terms of one action. */
    sealed interface Terms {}

    record Dismissal(long version) implements Terms {}

    record Warn(WarningTerms warning) implements Terms {}

    record Removal(@Nullable String note) implements Terms {}

    record Impose(SanctionOptions options, @Nullable String reason) implements Terms {}

    CaseAction requiredAction() {
        return Fields.required("action", action);
    }

    /** Refuses the terms of a sanction where the case is closed without one. */
    void requireNoTermsFor(String what) {
        fields.notFor(what);
        Fields.notFor(what, "reason", Fields.reason("reason", reason) != null);
        Fields.notFor(what, "hide_messages", Boolean.TRUE.equals(hideMessages));
    }

    Terms terms() {
        String why = Fields.reason("reason", reason);
        Explanation grounds = fields.explanation();
        if (version != null) {
            Fields.between("version", version, 1, Long.MAX_VALUE);
        }
        String chosen = "the action " + requiredAction().wireName();
        if (action == CaseAction.DISMISS) {
            requireNoTermsFor(chosen);
        } else if (action == CaseAction.REMOVE) {
            fields.notFor(chosen);
        }
        Fields.notFor(chosen, "hide_messages", action != CaseAction.BAN && Boolean.TRUE.equals(hideMessages));
        return switch (requiredAction()) {
            case DISMISS -> new Dismissal(Fields.required("version", version));
            case WARN -> new Warn(WarningTerms.of(why, fields));
            case REMOVE -> new Removal(why);
            case TIMEOUT ->
                new Impose(
                        SanctionOptions.of(
                                        SanctionKind.TIMEOUT,
                                        fields.requiredLength("duration_seconds", Limits.TIMEOUT_DURATION))
                                .allowingNonMember(true)
                                .explainedBy(grounds),
                        why);
            case BAN ->
                new Impose(
                        SanctionOptions.of(SanctionKind.BAN, fields.length(Limits.BAN_DURATION))
                                .hidingMessages(hideMessages)
                                .allowingNonMember(true)
                                .explainedBy(grounds),
                        why);
        };
    }
}
