package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.quota.QuotaSettings;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Limits the number of usable invites in a workspace. */
@Singleton
class InviteQuota {
    /* An upper bound on concurrent creations: more than the database connections of all replicas together. */
    private static final int MAX_CONCURRENT_CREATIONS = 500;
    private static final String USABLE = """
            SELECT FROM invite
            WHERE indexed_by((workspace_id, expires_at)) AND workspace_id = ? AND coalesce(expires_at, 'infinity') > ?
              AND revoked_at IS NULL AND (max_uses IS NULL OR use_count < max_uses)
            """;

    private final int quota;
    private final Sql sql;

    InviteQuota(QuotaSettings quotas, Sql sql) {
        this.quota = quotas.invites();
        this.sql = sql;
    }

    /**
     * Throws if the workspace has reached its quota. Call it in the transaction that creates the invite, so that the
     * lock keeps concurrent creations from exceeding the quota.
     */
    void requireRoom(Actor creator, WorkspaceId workspace, Instant now) {
        if (quota <= 0 || creator.hasPlatformRole()) {
            return;
        }
        // The lock is skipped far below the quota, and also once the quota is reached. Otherwise a flood of requests
        // would queue for it, each holding a connection.
        if (quota > MAX_CONCURRENT_CREATIONS
                && !sql.hasAtLeast(quota - MAX_CONCURRENT_CREATIONS, USABLE, workspace, now)) {
            return;
        }
        refuseIfFull(workspace, now);
        sql.lock("invites", workspace.value());
        refuseIfFull(workspace, now);
    }

    private void refuseIfFull(WorkspaceId workspace, Instant now) {
        if (sql.hasAtLeast(quota, USABLE, workspace, now)) {
            throw Reason.QUOTA_EXCEEDED.because(
                    "A workspace may have at most " + quota + " usable invites. Revoke one first.");
        }
    }
}
