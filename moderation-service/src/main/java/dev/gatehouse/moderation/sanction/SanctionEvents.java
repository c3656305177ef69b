package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.event.SanctionEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.kit.outbox.NewEvent;
import dev.gatehouse.moderation.audit.NewAuditEntry;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the events and the audit entries for one change to some sanctions, which may be of any kinds and scopes. */
record SanctionEvents(SanctionChange change, UserId actor, List<Sanction> sanctions) {
    record Metadata(
            SanctionId sanctionId,
            ScopeType scope,
            @Nullable ChannelId channelId,
            @Nullable String reason,
            @Nullable String reasonDetail,
            boolean hideMessages,
            @Nullable Instant expiresAt)
            implements NewAuditEntry.Metadata {}

    List<NewEvent> events() {
        return sanctions.stream()
                .map(sanction -> new NewEvent(change.of(sanction.kind()).event(), sanction.eventKey(), event(sanction)))
                .toList();
    }

    /**
     * Builds the audit entries. {@code note} says why the sanctions were lifted, and is logged in place of their own
     * reason.
     */
    List<NewAuditEntry> auditEntries(@Nullable String note, Supplier<String> entryIds) {
        if (!change.isLogged()) {
            return List.of();
        }
        return sanctions.stream()
                .map(sanction -> new NewAuditEntry(
                        entryIds.get(),
                        sanction.scope().workspaceId(),
                        actor,
                        change.of(sanction.kind()).action(),
                        sanction.userId(),
                        metadata(sanction, note)))
                .toList();
    }

    private static Metadata metadata(Sanction sanction, @Nullable String note) {
        return new Metadata(
                sanction.id(),
                sanction.scope().type(),
                sanction.scope().channelId(),
                note == null ? sanction.reason() : note,
                sanction.reasonDetail(),
                sanction.hideMessages(),
                sanction.expiresAt());
    }

    private SanctionEvent event(Sanction sanction) {
        return new SanctionEvent(
                sanction.scope().workspaceId(),
                sanction.scope().channelId(),
                actor,
                sanction.userId(),
                sanction.id(),
                sanction.scope().type(),
                sanction.reason(),
                sanction.reasonDetail(),
                sanction.hideMessages(),
                sanction.createdAt(),
                sanction.expiresAt(),
                change == SanctionChange.REPLACED ? Boolean.TRUE : null);
    }
}
