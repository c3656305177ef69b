package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.quota.QuotaSettings;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Decides who can be made an owner. Callers hold the workspace's lock, unless they are creating the workspace. */
@Singleton
public class OwnerRules {
    private static final String OWNED = """
            SELECT FROM member m WHERE indexed_by((user_id, role)) AND user_id = ? AND role = 'OWNER' AND ban_id IS NULL
                AND EXISTS (SELECT FROM workspace WHERE id = m.workspace_id OFFSET 0)
            """;

    private final int quota;
    private final Sql sql;

    OwnerRules(QuotaSettings quotas, Sql sql) {
        this.quota = quotas.ownedWorkspaces();
        this.sql = sql;
    }

    /**
     * Refuses a user who owns as many workspaces as the quota allows. The user is locked until the commit, so that
     * concurrent changes in two workspaces cannot exceed the quota together.
     */
    public Optional<ApiException> refusalOfQuota(Actor actor, UserId user) {
        if (quota <= 0 || actor.hasPlatformRole()) {
            return Optional.empty();
        }
        sql.lock("owner", user.value());
        return sql.hasAtLeast(quota, OWNED, user)
                ? Optional.of(Reason.QUOTA_EXCEEDED.because(
                        "One user may own at most " + quota + " workspaces. Delete one, or hand it over."))
                : Optional.empty();
    }

    /**
     * Throws if the target is timed out or has reached their quota. A timed-out owner could not act, and nobody in the
     * workspace would outrank them.
     */
    void requireMayBecomeOwner(Standing actor, Standing target) {
        if (target.isTimedOut()) {
            throw Reason.TARGET_TIMED_OUT.because(
                    "user_id is timed out. Remove that timeout before making them an owner.");
        }
        if (target.role() != Role.OWNER) {
            AccessPolicy.raise(refusalOfQuota(actor.user(), target.userId()));
        }
    }
}
