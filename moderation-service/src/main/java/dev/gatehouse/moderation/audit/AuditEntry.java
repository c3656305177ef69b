package dev.gatehouse.moderation.audit;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.moderation.people.Names;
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

    EntryView view(Names names) {
        // A real user may also have the id "system". Their name must not appear on automatic entries such as an expiry.
        Names actors = actorId.equals(UserId.SYSTEM) ? Names.NONE : names;
        return new EntryView(
                id,
                workspaceId,
                actorId,
                action,
                action.targetType(),
                targetId,
                metadata,
                createdAt,
                actors.displayName(actorId),
                actors.email(actorId),
                actors.avatarUrl(actorId),
                targetUser().map(names::displayName).orElse(null));
    }

    private Optional<UserId> targetUser() {
        return action.targetType() == AuditAction.TargetType.USER
                ? Optional.of(new UserId(targetId))
                : Optional.empty();
    }
}
