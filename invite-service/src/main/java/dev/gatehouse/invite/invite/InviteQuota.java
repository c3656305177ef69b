package dev.gatehouse.invite.invite;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.quota.QuotaSettings;
import jakarta.inject.Singleton;
import java.time.Instant;

/** Bounds a workspace's usable invites. */
@Singleton
class InviteQuota {
    /* More than all replicas have connections for. */
    private static final int MAX_AT_ONCE = 500;
    private static final String USABLE = """
            SELECT FROM invite
            WHERE workspace_id = ? AND coalesce(expires_at, 'infinity') > ?
              AND revoked_at IS NULL AND (max_uses IS NULL OR use_count < max_uses)
            """;

    private final int quota;
    private final Sql sql;

    InviteQuota(QuotaSettings quotas, Sql sql) {
        this.quota = quotas.invites();
        this.sql = sql;
    }

    /** In the transaction that creates the invite, which then keeps others from taking the same place. */
    void requireRoom(Actor creator, WorkspaceId workspace, Instant now) {
        if (quota <= 0 || creator.hasPlatformRole()) {
            return;
        }
        // The lock is taken only near the quota and not at it, so that no flood of requests queues for it with a
        // connection each.
        if (quota > MAX_AT_ONCE && !sql.reaches(quota - MAX_AT_ONCE, USABLE, workspace, now)) {
            return;
        }
        refuseIfFull(workspace, now);
        sql.lock("invites", workspace.value());
        refuseIfFull(workspace, now);
    }

    private void refuseIfFull(WorkspaceId workspace, Instant now) {
        if (sql.reaches(quota, USABLE, workspace, now)) {
            throw Reason.QUOTA_EXCEEDED.because(
                    "A workspace may have at most " + quota + " usable invites. Revoke one first.");
        }
    }
}
