package dev.gatehouse.moderation.hidden;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the authors who are hidden from a viewer: those whom the viewer blocks, and those under a ban that hides messages. */
@Singleton
class HiddenUsers {
    private static final String ALL = """
    SELECT blocked_id AS id FROM block WHERE workspace_id = ? AND blocker_id = ?
    UNION ALL
    SELECT user_id FROM sanction WHERE indexed_by((scope_id, hide_messages)) AND scope_id = ? AND hide_messages AND %s
    """.formatted(ActiveSanctions.IN_FORCE);
    // Blocks are looked up only if the viewer has one. The bans are found by one pass over the index
    // sanction_hiding_now.
    // Two ids can share a hash, so the ids are compared as well.
    private static final String AMONG = """
            SELECT id FROM (SELECT * FROM block WHERE workspace_id = ? AND blocker_id = ? LIMIT 1) one, unnest(?) AS id
            WHERE (SELECT true FROM block WHERE workspace_id = one.workspace_id AND blocker_id = one.blocker_id AND blocked_id = id)
            UNION ALL
            SELECT user_id FROM sanction
            WHERE hashtextextended(scope_id || user_id, 0) = ANY (ARRAY (SELECT hashtextextended(? || id, 0) FROM unnest(?) AS id))
                AND hide_messages AND ended_at IS NULL AND %s AND scope_id = ?
            """.formatted(ActiveSanctions.IN_FORCE);

    private final WorkspaceService workspaces;
    private final Sql sql;
    private final Clock clock;

    HiddenUsers(WorkspaceService workspaces, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.sql = sql;
        this.clock = clock;
    }

    /** A null viewer means the caller. */
    List<UserId> all(Caller caller, WorkspaceId workspace, @Nullable UserId viewer) {
        Actor actor = workspaces
                .authorize(caller, workspace, Action.READ_HIDDEN_USERS)
                .actor();
        return sorted(hiddenFrom(allowedViewer(actor, viewer), workspace));
    }

    /** A null viewer means the caller. */
    List<UserId> among(Caller caller, ChannelRef channel, @Nullable UserId viewer, List<UserId> authors) {
        ChannelAnswer answer = workspaces.authorize(
                new ChannelQuestion(caller.actor(), channel, ChannelAction.READ_HIDDEN_USERS, false));
        WorkspaceId workspace = requireNonNull(answer.scope().workspaceId());
        Set<UserId> distinct = Set.copyOf(authors);
        UserId allowed = allowedViewer(answer.actor(), viewer);
        List<UserId> found = sql.list(
                AMONG,
                row -> row.user("id"),
                workspace,
                allowed,
                distinct,
                workspace,
                distinct,
                clock.instant(),
                workspace);
        return sorted(found.stream().filter(distinct::contains).toList());
    }

    private List<UserId> hiddenFrom(UserId viewer, WorkspaceId workspace) {
        return sql.list(ALL, row -> row.user("id"), workspace, viewer, workspace, clock.instant());
    }

    /** Blocks are private, so not even a platform admin may ask as another viewer. */
    private static UserId allowedViewer(Actor actor, @Nullable UserId viewer) {
        if (viewer != null && !viewer.equals(actor.id()) && !actor.platformService()) {
            throw Reason.INSUFFICIENT_ROLE.because("Only platform-service may pass another user's viewer_id.");
        }
        return requireNonNullElse(viewer, actor.id());
    }

    private static List<UserId> sorted(List<UserId> users) {
        return users.stream()
                .distinct()
                .sorted(Comparator.comparing(UserId::value))
                .toList();
    }
}
