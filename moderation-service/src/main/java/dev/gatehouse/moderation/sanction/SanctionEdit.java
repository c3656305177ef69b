package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.event.SanctionEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.sanction.Until;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a sanction to change. A null field stays as it is, and an empty text is cleared. */
public record SanctionEdit(
        @Nullable Until until,
        @Nullable Boolean hideMessages,
        @Nullable String reason,
        @Nullable String statement,
        @Nullable Category category,
        @Nullable Boolean automated) {

    /** The edit that gives a sanction the terms that an event tells of. */
    static SanctionEdit to(SanctionEvent event) {
        return new SanctionEdit(
                new Until(event.expiresAt()),
                event.hideMessages(),
                requireNonNullElse(event.reason(), ""),
                requireNonNullElse(event.statement(), ""),
                event.category(),
                Boolean.TRUE.equals(event.automated()));
    }

    /** The edit that gives {@code old} the harsher terms of the two, and the texts that {@code wanted} has. */
    static SanctionEdit hardening(Sanction old, Sanction wanted) {
        Explanation grounds = wanted.grounds();
        return new SanctionEdit(
                wanted.outlasts(old) ? new Until(wanted.expiresAt()) : null,
                wanted.hideMessages() ? Boolean.TRUE : null,
                wanted.reason(),
                grounds.statement(),
                grounds.category(),
                grounds.automated() ? Boolean.TRUE : null);
    }

    Sanction applyTo(Sanction old, UserId editor) {
        String newReason = text(reason, old.reason());
        Explanation grounds = old.grounds();
        return new Sanction(
                old.id(),
                old.scope(),
                old.kind(),
                old.userId(),
                old.imposedBy(),
                newReason,
                old.reasonDetail(),
                requireNonNullElse(hideMessages, old.hideMessages()),
                old.createdAt(),
                until == null ? old.expiresAt() : until.end(),
                new Explanation(
                                text(statement, grounds.statement()),
                                category == null ? grounds.category() : category,
                                requireNonNullElse(automated, grounds.automated()))
                        .unlessNone(),
                old.importId(),
                Objects.equals(newReason, old.reason()) ? old.reasonBy() : editor);
    }

    private static @Nullable String text(@Nullable String sent, @Nullable String old) {
        if (sent == null) {
            return old;
        }
        return sent.isEmpty() ? null : sent;
    }
}
