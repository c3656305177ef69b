package dev.gatehouse.moderation.appeal;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.AppealEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.review.Deciders;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.moderation.sanction.Penalty;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a user's appeal. It asks for no right, because the user may be banned from the whole platform. */
@Singleton
class AppealIntake {
    private final Penalties penalties;
    private final AppealRepository appeals;
    private final WorkspaceService workspaces;
    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;
    private final IdempotencyKeys keys;

    AppealIntake(
            Penalties penalties,
            AppealRepository appeals,
            WorkspaceService workspaces,
            Outbox outbox,
            Sql sql,
            Clock clock,
            IdempotencyKeys keys) {
        this.penalties = penalties;
        this.appeals = appeals;
        this.workspaces = workspaces;
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
        this.keys = keys;
    }

    Appeal.OwnView create(UserId user, SanctionId id, String text, @Nullable IdempotencyKey key) {
        try {
            return file(user, id, text, key);
        } catch (ApiException refusal) {
            // An earlier request with this key is itself the reason why another appeal is refused.
            return keys.earlierOrThrow(key, Appeal.OwnView.class, refusal);
        }
    }

    private Appeal.OwnView file(UserId user, SanctionId id, String text, @Nullable IdempotencyKey key) {
        Penalty penalty = penalties
                .ofUser(user, id)
                .orElseThrow(
                        () -> Reason.SANCTION_NOT_FOUND.because("sanction_id names no sanction or warning of yours."));
        PenaltyRef ref = penalty.ref();
        // This check comes first too, so that a banned user's repeats cost workspace-service nothing.
        requireAppealable(penalty);
        Deciders deciders = workspaces.call(api -> api.deciders(ref));
        return QuarkusTransaction.requiringNew()
                .call(() -> keys.once(key, Appeal.OwnView.class, () -> {
                    sql.lock("appeal", user.value());
                    Instant now = clock.instant();
                    requireAppealable(penalty);
                    requireRoom(ref);
                    AppealEvent created = new AppealEvent(
                            ref.scope().workspaceId(),
                            ref.scope().channelId(),
                            Ulids.next(),
                            id,
                            ref.kind(),
                            user,
                            AppealStatus.OPEN,
                            now,
                            user,
                            ref.imposedBy(),
                            deciders.lowestRank());
                    Appeal appeal = new Appeal(created, text);
                    appeals.persist(appeal);
                    outbox.append(EventType.APPEAL_CREATED, requireNonNullElse(created.workspaceId(), user), created);
                    return appeal.ownView();
                }));
    }

    /** Two accounts could otherwise sanction and appeal without end, and bury the platform's queue. */
    private void requireRoom(PenaltyRef penalty) {
        WorkspaceId workspace = penalty.scope().workspaceId();
        if (workspace != null
                && sql.hasAtLeast(
                        Limits.OPEN_APPEALS,
                        "SELECT FROM appeal WHERE indexed_by((workspace_id, user_id)) AND user_id = ? AND workspace_id = ? AND status = 'OPEN'",
                        penalty.userId(),
                        workspace)) {
            throw Reason.QUOTA_EXCEEDED.because("You may have at most " + Limits.OPEN_APPEALS
                    + " open appeals in a workspace. Wait until moderators have decided some.");
        }
    }

    private void requireAppealable(Penalty penalty) {
        if (!appeals.against(List.of(penalty.id())).stream().allMatch(latest -> latest.leavesOpen(penalty))) {
            throw Reason.ALREADY_APPEALED.because("You have appealed against this already.");
        }
        if (!penalty.isAppealableAt(clock.instant())) {
            throw Reason.APPEAL_PERIOD_OVER.because(
                    "The time to appeal against this ended at " + penalty.appealableUntil() + ".");
        }
    }
}
