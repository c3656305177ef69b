package dev.gatehouse.moderation.audit;

import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.AuditAction;
import org.jspecify.annotations.Nullable;

/** An audit entry to be written. {@code id} is a ULID, whose timestamp becomes the entry's time. */
public record NewAuditEntry(
        String id,
        @Nullable WorkspaceId workspace,
        UserId actor,
        AuditAction action,
        TypedId target,
        Metadata metadata) {

    /** An entry's {@code metadata} object. */
    public interface Metadata {}
}
