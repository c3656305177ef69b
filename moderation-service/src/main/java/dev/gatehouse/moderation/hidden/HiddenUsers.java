package dev.gatehouse.moderation.hidden;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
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
import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.kit.paging.Stretch;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the authors who are hidden from a viewer: those whom the viewer blocks, and those under a ban that hides messages. */
@Singleton
class HiddenUsers {
    private static final String BATCH = """
            SELECT id FROM (
                (SELECT blocked_id AS id FROM block WHERE workspace_id = ? AND blocker_id = ? AND blocked_id > ? ORDER BY blocked_id LIMIT %2$d)
                UNION
                (SELECT user_id FROM sanction
                 WHERE indexed_by((scope_id, hide_messages)) AND scope_id = ? AND user_id > ? AND hide_messages AND %1$s
                 ORDER BY user_id LIMIT %2$d)) hidden
            ORDER BY id LIMIT %2$d
            """.formatted(ActiveSanctions.IN_FORCE, Limits.BATCH_SIZE);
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

    /**
     * Returns a way to read the whole list in batches, as often as needed. Anyone can found a workspace and give it a list
     * that is too long to hold in memory. The first batch is read only once. A null viewer means the caller.
     */
    Supplier<Stream<List<UserId>>> all(Caller caller, WorkspaceId workspace, @Nullable UserId viewer) {
        Actor actor = workspaces
                .authorize(caller, workspace, Action.READ_HIDDEN_USERS)
                .actor();
        UserId allowed = allowedViewer(actor, viewer);
        List<UserId> first = batch(allowed, workspace, "");
        return () -> ScanBudget.all(
                "",
                (after, rows) -> Stretch.of(after.isEmpty() ? first : batch(allowed, workspace, after)),
                UserId::value);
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
        return found.stream()
                .filter(distinct::contains)
                .distinct()
                .sorted(Comparator.comparing(UserId::value))
                .toList();
    }

    private List<UserId> batch(UserId viewer, WorkspaceId workspace, String after) {
        return sql.list(BATCH, row -> row.user("id"), workspace, viewer, after, workspace, after, clock.instant());
    }

    /** Blocks are private, so not even a platform admin may ask as another viewer. */
    private static UserId allowedViewer(Actor actor, @Nullable UserId viewer) {
        if (viewer != null && !viewer.equals(actor.id()) && !actor.platformService()) {
            throw Reason.INSUFFICIENT_ROLE.because("Only platform-service may pass another user's viewer_id.");
        }
        return requireNonNullElse(viewer, actor.id());
    }
}
