package dev.gatehouse.workspace.raid;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Pauses and resumes a workspace's invite links. */
@ApplicationScoped
class InvitePauses {
    private final Access access;
    private final WorkspaceStore store;
    private final Sql sql;
    private final Clock clock;

    InvitePauses(Access access, WorkspaceStore store, Sql sql, Clock clock) {
        this.access = access;
        this.store = store;
        this.sql = sql;
        this.clock = clock;
    }

    /** A null duration resumes the invites. */
    @Transactional
    WorkspaceView set(Actor caller, WorkspaceId workspace, @Nullable Duration duration) {
        Standing actor = access.lockAndRequire(caller, workspace, Action.MODERATE);
        if (duration == null) {
            store.update(caller.id(), workspace, old -> old.withInvitesPausedUntil(null));
        } else {
            pause(caller.id(), workspace, duration);
        }
        return store.view(workspace, actor.role());
    }

    /** The caller holds the workspace's lock. The join limit counts from zero afterwards, or it would pause again at once. */
    void pause(UserId actor, WorkspaceId workspace, Duration duration) {
        store.update(
                actor,
                workspace,
                old -> old.withInvitesPausedUntil(clock.instant().plus(duration)));
        sql.update("DELETE FROM recent_join WHERE workspace_id = ?", workspace);
    }
}
