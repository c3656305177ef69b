package dev.gatehouse.moderation.audit;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.runtime.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
class AuditEntry {
    @Id
    private String id;

    private @Nullable WorkspaceId workspaceId;
    private UserId actorId;

    @Enumerated(EnumType.STRING)
    private AuditAction action;

    private String targetId;
    private String metadata;
    private Instant createdAt;

    String id() {
        return id;
    }

    Stream<UserId> users() {
        return Stream.concat(Stream.of(actorId), targetUser().stream());
    }

    EntryView view(Names names, UserId viewer, Json json) {
        boolean own = targetId.equals(viewer.value()) && OwnEntries.GUARDED.contains(action);
        UserId actor = own ? actorId.asAuthorFor(viewer) : actorId;
        // A real user may also have the id "system" or "hidden". Their name must not appear on an expiry, or in place
        // of an author.
        Names actors = actor.equals(UserId.SYSTEM) || actor.equals(UserId.HIDDEN) ? Names.NONE : names;
        return new EntryView(
                id,
                workspaceId,
                actor,
                action,
                action.targetType(),
                targetId,
                own ? OwnEntries.forTarget(metadata, json) : metadata,
                createdAt,
                actors.displayName(actor),
                actors.email(actor),
                actors.avatarUrl(actor),
                targetUser().map(names::displayName).orElse(null));
    }

    private Optional<UserId> targetUser() {
        return action.targetType() == AuditAction.TargetType.USER
                ? Optional.of(new UserId(targetId))
                : Optional.empty();
    }
}
