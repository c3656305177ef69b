package dev.gatehouse.moderation.audit;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.internal.AuditDetail;
import dev.gatehouse.kit.address.Addresses;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.userdata.Erasures;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes audit entries idempotently: an entry whose id already exists is skipped. */
@Singleton
public class AuditLog {
    private final Sql sql;
    private final Json json;
    private final WorkspaceService workspaces;
    private final Erasures erasures;

    AuditLog(Sql sql, Json json, WorkspaceService workspaces, Erasures erasures) {
        this.erasures = erasures;
        this.sql = sql;
        this.json = json;
        this.workspaces = workspaces;
    }

    /** Writes an entry for each of the other services' events that is audited. Returns the ids of the new entries. */
    public List<String> appendFor(List<ReceivedEvent> events) {
        List<String> wanted = events.stream()
                .flatMap(event -> AuditedEvents.detailOf(event).stream())
                .distinct()
                .toList();
        Map<String, AuditDetail> details = wanted.isEmpty()
                ? Map.of()
                : workspaces.call(api -> api.auditDetails(wanted)).stream()
                        .collect(Collectors.toMap(AuditDetail::id, detail -> detail));
        return append(events.stream()
                .flatMap(event -> AuditedEvents.entryFor(event, details).stream())
                .map(this::withoutErasedTexts)
                .toList());
    }

    /** An event from before an erasure may arrive after it. */
    private NewAuditEntry withoutErasedTexts(NewAuditEntry entry) {
        if (!(entry.metadata() instanceof AuditedEvents.InviteMetadata invite)) {
            return entry;
        }
        Instant time = Ulids.timeOf(entry.id());
        boolean addresseeErased = invite.invitedEmail() != null && erasures.isErased(invite.invitedEmail(), time);
        boolean authorErased = invite.label() != null
                && erasures.isErased(requireNonNullElse(invite.firstCreatedBy(), invite.createdBy()), time);
        return new NewAuditEntry(
                entry.id(),
                entry.workspace(),
                entry.actor(),
                entry.action(),
                entry.target(),
                new AuditedEvents.InviteMetadata(
                        invite.role(),
                        addresseeErased ? null : invite.invitedEmail(),
                        invite.maxUses(),
                        invite.expiresAt(),
                        addresseeErased || authorErased ? null : invite.label(),
                        invite.createdBy(),
                        invite.firstCreatedBy()));
    }

    /** Writes the entries in one statement. Returns the ids of the new entries. */
    public List<String> append(List<NewAuditEntry> entries) {
        if (entries.isEmpty()) {
            return List.of();
        }
        return sql.list(
                """
                INSERT INTO audit_entry (id, workspace_id, actor_id, action, target_type, target_id, metadata, address_hash, created_at)
                SELECT * FROM unnest(?, ?, ?, ?, ?, ?, ?, ?, ?::timestamptz[])
                ON CONFLICT DO NOTHING RETURNING id
                """,
                row -> row.text("id"),
                entries.stream().map(NewAuditEntry::id).toList(),
                entries.stream().map(NewAuditEntry::workspace).toList(),
                entries.stream().map(NewAuditEntry::actor).toList(),
                entries.stream().map(NewAuditEntry::action).toList(),
                entries.stream().map(entry -> entry.action().targetType()).toList(),
                entries.stream().map(NewAuditEntry::target).toList(),
                entries.stream().map(entry -> json.write(entry.metadata())).toList(),
                Sql.column(
                        entries,
                        entry -> entry.metadata() instanceof AuditedEvents.InviteMetadata invite
                                ? Addresses.hashIfInvited(invite.invitedEmail())
                                : null),
                entries.stream().map(entry -> Ulids.timeOf(entry.id())).toList());
    }
}
