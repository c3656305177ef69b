package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Explanation;
import dev.gatehouse.moderation.sanction.Penalty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The API's object for a sanction or a warning. Its target gets {@code appeal}, and moderators the last three fields. */
record PenaltyView(
        SanctionId id,
        PenaltyKind kind,
        ScopeType scope,
        @Nullable WorkspaceId workspaceId,
        @Nullable String workspaceName,
        @Nullable ChannelId channelId,
        @Nullable String statement,
        @Nullable Category category,
        boolean automated,
        Instant createdAt,
        @Nullable Instant expiresAt,
        boolean active,
        @Nullable Instant appealableUntil,
        Appeal.@Nullable OwnView appeal,
        @Nullable Boolean appealableAgain,
        @Nullable UserId imposedBy,
        @Nullable String imposedByName,
        @Nullable String reason) {
    static PenaltyView forTarget(
            Penalty penalty, @Nullable String workspaceName, @Nullable Appeal appeal, Instant now) {
        return of(penalty, workspaceName, now, appeal, null, null, null);
    }

    /** Below admin, a moderator reads only the reasons that they wrote, as in a channel's ban list. */
    static PenaltyView forModerator(
            Penalty penalty, @Nullable String workspaceName, Names names, boolean withReason, Instant now) {
        UserId author = penalty.ref().imposedBy();
        return of(
                penalty,
                workspaceName,
                now,
                null,
                author,
                names.displayName(author),
                withReason ? penalty.reason() : null);
    }

    private static PenaltyView of(
            Penalty penalty,
            @Nullable String workspaceName,
            Instant now,
            @Nullable Appeal appeal,
            @Nullable UserId author,
            @Nullable String authorName,
            @Nullable String reason) {
        Scope scope = penalty.ref().scope();
        Explanation grounds = penalty.grounds();
        return new PenaltyView(
                penalty.id(),
                penalty.ref().kind(),
                scope.type(),
                scope.workspaceId(),
                workspaceName,
                scope.channelId(),
                grounds.statement(),
                grounds.category(),
                grounds.automated(),
                penalty.createdAt(),
                penalty.expiresAt(),
                penalty.isActiveAt(now),
                penalty.appealableUntil(),
                appeal == null ? null : appeal.ownView(),
                (appeal != null && appeal.leavesOpen(penalty) && penalty.isAppealableAt(now)) ? Boolean.TRUE : null,
                author,
                authorName,
                reason);
    }
}
