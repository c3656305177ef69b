package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.sanction.Until;
import org.jspecify.annotations.Nullable;

/** The fields of a sanction to change. A null field stays as it is, and an empty text is cleared. */
public record SanctionEdit(
        @Nullable Until until,
        @Nullable Boolean hideMessages,
        @Nullable String reason,
        @Nullable String statement,
        @Nullable Category category,
        @Nullable Boolean automated) {

    Sanction applyTo(Sanction old) {
        Explanation grounds = old.grounds();
        return new Sanction(
                old.id(),
                old.scope(),
                old.kind(),
                old.userId(),
                old.imposedBy(),
                text(reason, old.reason()),
                old.reasonDetail(),
                requireNonNullElse(hideMessages, old.hideMessages()),
                old.createdAt(),
                until == null ? old.expiresAt() : until.end(),
                new Explanation(
                                text(statement, grounds.statement()),
                                category == null ? grounds.category() : category,
                                requireNonNullElse(automated, grounds.automated()))
                        .unlessNone(),
                old.importId());
    }

    private static @Nullable String text(@Nullable String sent, @Nullable String old) {
        if (sent == null) {
            return old;
        }
        return sent.isEmpty() ? null : sent;
    }
}
