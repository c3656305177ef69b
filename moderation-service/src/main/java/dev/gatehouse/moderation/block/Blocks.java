package dev.gatehouse.moderation.block;

import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.event.BlockEvent;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.id.WorkspaceId;
import dev.gatehouse.common.internal.AccessQuestion;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.internal.Grant;
import dev.gatehouse.common.outbox.Outbox;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Singleton
public class Blocks {
    private final WorkspaceService workspaces;
    private final People people;
    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;

    Blocks(WorkspaceService workspaces, People people, Outbox outbox, Sql sql, Clock clock) {
        this.workspaces = workspaces;
        this.people = people;
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
    }

    record BlockView(
            WorkspaceId workspaceId,
            UserId blockerId,
            UserId blockedId,
            Instant createdAt,
            @Nullable String displayName,
            @Nullable String email,
            @Nullable String avatarUrl) {}

    private record Block(UserId user, Instant createdAt) {}

    void block(Caller caller, WorkspaceId workspace, UserId target) {
        Grant grant = workspaces.call(
                api -> api.authorize(new AccessQuestion(caller.actor(), workspace, Action.BLOCK, target)));
        if (target.equals(caller.id())) {
            throw Reason.SELF_TARGET.because("user_id is your own. You cannot block yourself.");
        }
        if (grant.target() == Grant.Acquaintance.UNKNOWN) {
            throw Reason.USER_NOT_FOUND.because("user_id names no known user.");
        }
        if (grant.target() != Grant.Acquaintance.MEMBER) {
            throw Reason.TARGET_NOT_MEMBER.because("user_id is not a member of this workspace.");
        }
        change(EventType.BLOCK_CREATED, new BlockEvent(workspace, caller.id(), target));
    }

    void unblock(Caller caller, WorkspaceId workspace, UserId target) {
        workspaces.authorize(caller, workspace, Action.BLOCK);
        change(EventType.BLOCK_REMOVED, new BlockEvent(workspace, caller.id(), target));
    }

    /** Newest first. */
    List<BlockView> list(Caller caller, WorkspaceId workspace) {
        workspaces.authorize(caller, workspace, Action.BLOCK);
        List<Block> blocks = sql.list(
                "SELECT * FROM block WHERE workspace_id = ? AND blocker_id = ? ORDER BY created_at DESC, blocked_id",
                row -> new Block(row.user("blocked_id"), row.time("created_at")),
                workspace,
                caller.id());
        Names names = people.lookUp(workspace, blocks.stream().map(Block::user));
        return blocks.stream()
                .map(block -> new BlockView(
                        workspace,
                        caller.id(),
                        block.user(),
                        block.createdAt(),
                        names.displayName(block.user()),
                        names.email(block.user()),
                        names.avatarUrl(block.user())))
                .toList();
    }

    /** The caller checks rights. */
    public List<UserId> blockedBy(UserId blocker, WorkspaceId workspace) {
        return sql.list(
                "SELECT blocked_id FROM block WHERE workspace_id = ? AND blocker_id = ?",
                row -> row.user("blocked_id"),
                workspace,
                blocker);
    }

    /** Writes no event. False if nothing changed. */
    public boolean write(EventType type, BlockEvent block, Instant time) {
        int changed = type == EventType.BLOCK_CREATED
                ? sql.update(
                        "INSERT INTO block VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        block.workspaceId(),
                        block.actorId(),
                        block.userId(),
                        time)
                : sql.update(
                        "DELETE FROM block WHERE workspace_id = ? AND blocker_id = ? AND blocked_id = ?",
                        block.workspaceId(),
                        block.actorId(),
                        block.userId());
        return changed > 0;
    }

    /** A write that changes no row has no event. */
    private void change(EventType type, BlockEvent event) {
        QuarkusTransaction.requiringNew().run(() -> {
            if (write(type, event, clock.instant())) {
                outbox.append(type, event.workspaceId(), event);
            }
        });
    }
}
