package dev.gatehouse.moderation.warning;

import dev.gatehouse.contract.event.WarningEvent;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.contract.review.PenaltyRef;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Explanation;
import dev.gatehouse.moderation.sanction.Penalty;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
class Warning {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    private UserId userId;
    private UserId createdBy;
    private @Nullable String reason;
    private @Nullable String statement;

    @Enumerated(EnumType.STRING)
    private @Nullable Category category;

    private boolean automated;
    private Instant createdAt;
    private Instant expiresAt;
    private @Nullable Instant removedAt;

    Warning() {}

    /** The event has the whole warning, so that a restore can make it again. */
    Warning(WarningEvent created) {
        this.id = created.warningId().value();
        this.workspaceId = created.workspaceId();
        this.userId = created.userId();
        this.createdBy = created.actorId();
        this.reason = created.reason();
        this.statement = created.statement();
        this.category = created.category();
        this.automated = created.automated();
        this.createdAt = created.createdAt();
        this.expiresAt = created.expiresAt();
    }

    record View(
            String id,
            WorkspaceId workspaceId,
            UserId userId,
            UserId createdBy,
            @Nullable String createdByName,
            @Nullable String reason,
            @Nullable String statement,
            @Nullable Category category,
            boolean automated,
            Instant createdAt,
            Instant expiresAt) {}

    String id() {
        return id;
    }

    UserId author() {
        return createdBy;
    }

    void remove(Instant now) {
        removedAt = now;
    }

    Penalty asPenalty() {
        return new Penalty(
                new PenaltyRef(new SanctionId(id), PenaltyKind.WARNING, Scope.of(workspaceId), userId, createdBy),
                reason,
                createdBy,
                new Explanation(statement, category, automated),
                createdAt,
                expiresAt,
                removedAt,
                null);
    }

    WarningEvent event(UserId actor, Rank reviewerRank) {
        return new WarningEvent(
                workspaceId,
                new SanctionId(id),
                userId,
                statement,
                category,
                automated,
                createdAt,
                expiresAt,
                actor,
                reason,
                reviewerRank);
    }

    View view(Names names) {
        return new View(
                id,
                workspaceId,
                userId,
                createdBy,
                names.displayName(createdBy),
                reason,
                statement,
                category,
                automated,
                createdAt,
                expiresAt);
    }
}
