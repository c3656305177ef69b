package dev.gatehouse.moderation.audit;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.kit.rest.RequestBody;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The filters and paging for the audit log. {@code since} is inclusive and {@code until} is exclusive.
 * {@code workspaceId} applies only to the platform's log.
 */
public record AuditQuery(
        @Nullable String cursor,
        @Nullable Long limit,
        @Nullable String workspaceId,
        @Nullable AuditAction action,
        @Nullable UserId actorId,
        @Nullable UserId targetId,
        @Nullable Instant since,
        @Nullable Instant until)
        implements RequestBody {}
