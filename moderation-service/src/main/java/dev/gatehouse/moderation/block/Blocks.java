package dev.gatehouse.moderation.block;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.BlockEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Blocking, unblocking and listing. Repeating a change writes nothing, and so publishes no event. */
@Singleton
class Blocks {
    private final WorkspaceService workspaces;
    private final People people;
    private final Outbox outbox;
    private final BlockStore store;
    private final Clock clock;
    private final IdempotencyKeys keys;

    Blocks(
            WorkspaceService workspaces,
            People people,
            Outbox outbox,
            BlockStore store,
            Clock clock,
            IdempotencyKeys keys) {
        this.workspaces = workspaces;
        this.people = people;
        this.outbox = outbox;
        this.store = store;
        this.clock = clock;
        this.keys = keys;
    }

    record BlockView(
            WorkspaceId workspaceId,
            UserId blockerId,
            UserId blockedId,
            Instant createdAt,
            @Nullable String displayName,
            @Nullable String email,
            @Nullable String avatarUrl) {}

    void block(Caller caller, WorkspaceId workspace, UserId target, @Nullable IdempotencyKey key) {
        AccessAnswer answer = workspaces.authorize(new AccessQuestion(caller.actor(), workspace, Action.BLOCK, target));
        BlockEvent block = new BlockEvent(workspace, caller.id(), target);
        QuarkusTransaction.requiringNew()
                .run(() -> keys.once(key, () -> {
                    requireBlockable(caller, target, answer);
                    if (store.insert(block, clock.instant())) {
                        outbox.append(EventType.BLOCK_CREATED, workspace, block);
                        // The event's counter is locked now, so concurrent blocks are counted one after the other.
                        requireWithinLimit(caller.id(), workspace);
                    }
                }));
    }

    /** The list of blocks has no pages, and unread counts read it too. */
    private void requireWithinLimit(UserId blocker, WorkspaceId workspace) {
        if (store.hasMoreThan(Limits.BLOCKS, blocker, workspace)) {
            throw Reason.QUOTA_EXCEEDED.because(
                    "You may block at most " + Limits.BLOCKS + " people in one workspace. Unblock someone first.");
        }
    }

    private static void requireBlockable(Caller caller, UserId target, AccessAnswer answer) {
        if (target.equals(caller.id())) {
            throw Reason.SELF_TARGET.because("user_id is your own. You cannot block yourself.");
        }
        if (answer.target() == AccessAnswer.TargetStatus.UNKNOWN) {
            throw target.hasStrayCharacters()
                    ? ApiException.malformedId("user_id")
                    : Reason.USER_NOT_FOUND.because("user_id names no known user.");
        }
        if (answer.target() != AccessAnswer.TargetStatus.MEMBER) {
            throw Reason.TARGET_NOT_MEMBER.because("user_id is not a member of this workspace.");
        }
    }

    void unblock(Caller caller, WorkspaceId workspace, UserId target) {
        workspaces.authorize(caller, workspace, Action.BLOCK);
        BlockEvent block = new BlockEvent(workspace, caller.id(), target);
        QuarkusTransaction.requiringNew().run(() -> {
            if (store.delete(block)) {
                outbox.append(EventType.BLOCK_REMOVED, workspace, block);
            }
        });
    }

    /** Returns the caller's blocks, newest first. */
    List<BlockView> list(Caller caller, WorkspaceId workspace) {
        workspaces.authorize(caller, workspace, Action.BLOCK);
        List<BlockStore.Block> blocks = store.newestFirst(caller.id(), workspace);
        Names names = people.lookUp(workspace, blocks.stream().map(BlockStore.Block::user), caller.actor());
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
}
