package dev.gatehouse.moderation.sanction;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.gatehouse.contract.event.SanctionEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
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
            @Nullable Instant expiresAt,
            @Nullable String statement,
            @Nullable Category category,
            @Nullable Boolean automated,
            @Nullable String note,
            @Nullable String importId)
            implements NewAuditEntry.Metadata {}

    /** The fields that an update can change. Clients may count on a {@code name} in every {@code old} and {@code new}, so it holds the kind. */
    record Terms(
            @JsonProperty("name") SanctionKind kind,
            @Nullable Instant expiresAt,
            @Nullable String reason,
            boolean hideMessages,
            @Nullable String statement,
            @Nullable Category category,
            boolean automated) {

        static Terms of(Sanction sanction) {
            Explanation grounds = sanction.grounds();
            return new Terms(
                    sanction.kind(),
                    sanction.expiresAt(),
                    sanction.reason(),
                    sanction.hideMessages(),
                    grounds.statement(),
                    grounds.category(),
                    grounds.automated());
        }
    }

    record UpdateMetadata(
            SanctionId sanctionId,
            ScopeType scope,
            @Nullable ChannelId channelId,
            Terms old,
            @JsonProperty("new") Terms current)
            implements NewAuditEntry.Metadata {}

    static NewAuditEntry updateEntry(String id, UserId actor, Sanction old, Sanction current) {
        Scope scope = current.scope();
        return new NewAuditEntry(
                id,
                scope.workspaceId(),
                actor,
                current.kind().updated().action(),
                current.userId(),
                new UpdateMetadata(current.id(), scope.type(), scope.channelId(), Terms.of(old), Terms.of(current)));
    }

    List<NewEvent> events() {
        return sanctions.stream()
                .map(sanction -> new NewEvent(change.of(sanction.kind()).event(), sanction.eventKey(), event(sanction)))
                .toList();
    }

    /** Builds the audit entries for any change but an update, which has {@link #updateEntry}. */
    List<NewAuditEntry> auditEntries(@Nullable LiftNote note, Supplier<String> entryIds) {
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

    private static Metadata metadata(Sanction sanction, @Nullable LiftNote note) {
        return new Metadata(
                sanction.id(),
                sanction.scope().type(),
                sanction.scope().channelId(),
                note != null && note.replacesReason() ? note.text() : sanction.reason(),
                sanction.reasonDetail(),
                sanction.hideMessages(),
                sanction.expiresAt(),
                sanction.grounds().statement(),
                sanction.grounds().category(),
                sanction.grounds().automated() ? Boolean.TRUE : null,
                note == null ? null : note.text(),
                sanction.importId());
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
                change == SanctionChange.REPLACED ? Boolean.TRUE : null,
                sanction.grounds().statement(),
                sanction.grounds().category(),
                sanction.grounds().automated() ? Boolean.TRUE : null,
                sanction.importId());
    }
}
