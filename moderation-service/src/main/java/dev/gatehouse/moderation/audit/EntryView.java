package dev.gatehouse.moderation.audit;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.AuditAction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API's log entry. */
record EntryView(
        String id,
        @Nullable WorkspaceId workspaceId,
        UserId actorId,
        AuditAction action,
        AuditAction.TargetType targetType,
        String targetId,
        @JsonRawValue String metadata,
        Instant createdAt,
        @Nullable String actorDisplayName,
        @Nullable String actorEmail,
        @Nullable String actorAvatarUrl,
        @Nullable String targetDisplayName) {}
