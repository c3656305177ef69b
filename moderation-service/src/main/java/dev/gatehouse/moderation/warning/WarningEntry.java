package dev.gatehouse.moderation.warning;

import dev.gatehouse.contract.event.WarningEvent;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.moderation.audit.NewAuditEntry;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code metadata} of a warning's entries in the audit log. */
record WarningEntry(
        SanctionId warningId,
        @Nullable String reason,
        @Nullable String statement,
        @Nullable Category category,
        @Nullable Boolean automated,
        Instant expiresAt,
        @Nullable String note)
        implements NewAuditEntry.Metadata {
    static List<NewAuditEntry> of(String id, AuditAction action, WarningEvent event, @Nullable String note) {
        return List.of(new NewAuditEntry(
                id,
                event.workspaceId(),
                event.actorId(),
                action,
                event.userId(),
                new WarningEntry(
                        event.warningId(),
                        event.reason(),
                        event.statement(),
                        event.category(),
                        event.automated() ? Boolean.TRUE : null,
                        event.expiresAt(),
                        note)));
    }
}
