package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.review.CaseAction;
import org.jspecify.annotations.Nullable;

/**
 * A moderator's decision on a case or an appeal, or a platform role's to erase a user. It stands or falls with the command that carries it out. When it
 * stands, it is fired as a CDI event in the transaction that settles the command, and its feature records it.
 */
public sealed interface Decision {
    /** The id of the case or the appeal. */
    String id();

    UserId userId();

    /** Whether this refusal only says that what the decision asks for is so already. */
    boolean standsDespite(Reason refusal);

    default boolean standsAfter(Outcome outcome) {
        return outcome.firstRefusal()
                .map(refusal -> standsDespite(refusal.reason()))
                .orElse(true);
    }

    /** It covers the reports up to {@code version}, or all of them if that is null. */
    record OnCase(
            String id,
            UserId userId,
            UserId actor,
            CaseAction action,
            Rank reviewerRank,
            @Nullable Long version) implements Decision {
        @Override
        public boolean standsDespite(Reason refusal) {
            return refusal == Reason.ALREADY_BANNED;
        }
    }

    /** An erasure's outcome says all that is to be recorded, so this decision only keeps its command pending. */
    record OnErasure(UserId userId) implements Decision {
        @Override
        public String id() {
            return "erasure";
        }

        @Override
        public boolean standsDespite(Reason refusal) {
            return false;
        }
    }

    record OnAppeal(String id, UserId userId, UserId actor, AppealStatus status, String statement) implements Decision {
        @Override
        public boolean standsDespite(Reason refusal) {
            return refusal == Reason.BAN_NOT_FOUND || refusal == Reason.TIMEOUT_NOT_FOUND;
        }
    }
}
