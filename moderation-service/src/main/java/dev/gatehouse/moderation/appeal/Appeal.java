package dev.gatehouse.moderation.appeal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.AppealEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Penalty;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Entity
class Appeal {
    @Id
    private String id;

    private String sanctionId;

    @Enumerated(EnumType.STRING)
    private PenaltyKind kind;

    private @Nullable WorkspaceId workspaceId;
    private @Nullable String channelId;
    private UserId userId;
    private UserId imposedBy;

    @Enumerated(EnumType.STRING)
    private Rank reviewerRank;

    private @Nullable String text;

    @Enumerated(EnumType.STRING)
    private AppealStatus status;

    private @Nullable String statement;
    private Instant createdAt;
    private @Nullable UserId decidedBy;
    private @Nullable Instant decidedAt;

    Appeal() {}

    /** The event has all but the text, which a restore therefore loses. */
    Appeal(AppealEvent created, @Nullable String text) {
        this.id = created.appealId();
        this.sanctionId = created.sanctionId().value();
        this.kind = created.kind();
        this.workspaceId = created.workspaceId();
        this.channelId =
                created.channelId() == null ? null : created.channelId().value();
        this.userId = created.userId();
        this.imposedBy = created.imposedBy();
        this.reviewerRank = created.reviewerRank();
        this.text = text;
        this.status = AppealStatus.OPEN;
        this.createdAt = created.createdAt();
    }

    /** An appeal as its appellant sees it, which names no moderator. */
    record OwnView(
            String id,
            String sanctionId,
            @Nullable String text,
            AppealStatus status,
            @Nullable String statement,
            Instant createdAt,
            @Nullable Instant decidedAt) {}

    /** An appeal as a moderator sees it. */
    record View(
            @JsonUnwrapped OwnView appeal,
            @Nullable WorkspaceId workspaceId,
            UserId userId,
            @Nullable String userDisplayName,
            @Nullable UserId decidedBy,
            @Nullable String decidedByName,
            PenaltyView sanction) {}

    String id() {
        return id;
    }

    Rank reviewerRank() {
        return reviewerRank;
    }

    boolean isOpen() {
        return status == AppealStatus.OPEN;
    }

    PenaltyRef penalty() {
        return new PenaltyRef(
                new SanctionId(sanctionId),
                kind,
                new Scope(workspaceId, channelId == null ? null : new ChannelId(channelId)),
                userId,
                imposedBy);
    }

    Stream<UserId> people() {
        return Stream.concat(Stream.of(userId, imposedBy), Stream.ofNullable(decidedBy));
    }

    void requireOpen() {
        if (!isOpen()) {
            throw Reason.ALREADY_DECIDED.because("This appeal has been " + status.wireName() + ".");
        }
    }

    /** Whether the penalty may be appealed once more. This appeal did not answer terms that came after it. */
    boolean leavesOpen(Penalty penalty) {
        Instant hardened = penalty.hardenedAt();
        return status == AppealStatus.DENIED && hardened != null && hardened.isAfter(createdAt);
    }

    /** The appellant may have been promoted since, and their new peers must not get the decision's events. */
    void raiseReviewerRank(Rank needed) {
        if (needed.isAtLeast(reviewerRank)) {
            reviewerRank = needed;
        }
    }

    void decide(UserId actor, AppealStatus decision, @Nullable String answer, Instant now) {
        status = decision;
        statement = answer;
        decidedBy = actor;
        decidedAt = now;
    }

    AppealEvent event(UserId actor) {
        return new AppealEvent(
                workspaceId,
                penalty().scope().channelId(),
                id,
                new SanctionId(sanctionId),
                kind,
                userId,
                status,
                createdAt,
                actor,
                imposedBy,
                reviewerRank);
    }

    OwnView ownView() {
        return new OwnView(id, sanctionId, text, status, statement, createdAt, decidedAt);
    }

    View view(Names names, PenaltyView sanction) {
        return new View(
                ownView(),
                workspaceId,
                userId,
                names.displayName(userId),
                decidedBy,
                decidedBy == null ? null : names.displayName(decidedBy),
                sanction);
    }
}
