package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.CaseEvent;
import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.CaseAction;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.review.Reviewer;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A case. Its methods hold the rules for claiming and deciding it, and callers hold its row's lock. */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class ReportCase {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    private UserId userId;

    @Enumerated(EnumType.STRING)
    private CaseStatus status;

    @Enumerated(EnumType.STRING)
    private Rank reviewerRank;

    private boolean escalated;
    private long reportCount;
    private String categories;
    private @Nullable UserId claimedBy;
    private @Nullable Instant claimedUntil;
    private Instant createdAt;
    private Instant updatedAt;

    @Enumerated(EnumType.STRING)
    private @Nullable CaseAction action;

    private @Nullable UserId resolvedBy;
    private @Nullable Instant resolvedAt;

    ReportCase() {}

    /** Opens the case of its first report, which must then be added. */
    ReportCase(ReportEvent first) {
        this.id = first.caseId();
        this.workspaceId = first.workspaceId();
        this.userId = first.userId();
        this.status = CaseStatus.OPEN;
        this.reviewerRank = first.reviewerRank();
        this.categories = "";
        this.createdAt = first.createdAt();
        this.updatedAt = first.createdAt();
    }

    /** The API's case object. Its version is its number of reports, since only a new report raises it. */
    record View(
            String id,
            WorkspaceId workspaceId,
            @Nullable String workspaceName,
            UserId userId,
            @Nullable String userDisplayName,
            CaseStatus status,
            long reportCount,
            List<Category> categories,
            long version,
            @Nullable UserId claimedBy,
            @Nullable String claimedByName,
            @Nullable Instant claimedUntil,
            Instant createdAt,
            Instant updatedAt,
            @Nullable CaseAction action,
            @Nullable UserId resolvedBy,
            @Nullable String resolvedByName,
            @Nullable Instant resolvedAt) {}

    String id() {
        return id;
    }

    UserInWorkspace subject() {
        return new UserInWorkspace(workspaceId, userId);
    }

    Rank reviewerRank() {
        return reviewerRank;
    }

    boolean wasEscalated() {
        return escalated;
    }

    ReportStatus statusOfReports() {
        return action == null ? ReportStatus.OPEN : action.outcome();
    }

    Stream<UserId> people() {
        return Stream.of(userId, claimedBy, resolvedBy).filter(Objects::nonNull);
    }

    void add(ReportEvent report) {
        categories = Stream.concat(categories(), Stream.of(report.category()))
                .distinct()
                .sorted()
                .map(Category::name)
                .collect(Collectors.joining(","));
        reportCount++;
        reviewerRank = report.reviewerRank();
        updatedAt = report.createdAt();
    }

    /** Throws unless the reviewer, who may see the case, may also act on it now. */
    void requireFreeFor(Reviewer reviewer, Instant now) {
        if (status == CaseStatus.RESOLVED) {
            throw Reason.ALREADY_RESOLVED.because("This case has been resolved.");
        }
        if (escalated && reviewer.rank() != Rank.PLATFORM_ADMIN) {
            throw Reason.INSUFFICIENT_ROLE.because(
                    "This case has been escalated, so it needs the role platform-admin.");
        }
        if (claimant(now).filter(other -> !other.equals(reviewer.id())).isPresent()) {
            throw Reason.ALREADY_CLAIMED.because(
                    "Another moderator has claimed this case, until " + claimedUntil + ".");
        }
    }

    void requireVersion(long seen) {
        if (seen != reportCount) {
            throw Reason.STALE_VERSION.because(
                    "A new report has come since you read this case. Read it again before you dismiss it.");
        }
    }

    void claim(UserId reviewer, Instant now) {
        claimedBy = reviewer;
        claimedUntil = now.plus(Limits.CLAIM_DURATION);
    }

    void release() {
        claimedBy = null;
        claimedUntil = null;
    }

    void releaseIfHeldBy(@Nullable UserId holder) {
        if (holder != null && holder.equals(claimedBy)) {
            release();
        }
    }

    boolean isEscalated() {
        return status == CaseStatus.ESCALATED;
    }

    void escalate(Instant now) {
        release();
        status = CaseStatus.ESCALATED;
        escalated = true;
        updatedAt = now;
    }

    void resolve(UserId actor, CaseAction how, Instant now) {
        release();
        status = CaseStatus.RESOLVED;
        action = how;
        resolvedBy = actor;
        resolvedAt = now;
        updatedAt = now;
    }

    CaseEvent event(UserId actor, Rank audience, @Nullable List<UserId> reporters) {
        return new CaseEvent(
                workspaceId, userId, action == null ? null : action.outcome(), actor, id, action, reporters, audience);
    }

    View view(Names names, @Nullable String workspaceName, Instant now) {
        Optional<UserId> claimant = claimant(now);
        return new View(
                id,
                workspaceId,
                workspaceName,
                userId,
                names.displayName(userId),
                status,
                reportCount,
                categories().toList(),
                reportCount,
                claimant.orElse(null),
                claimant.map(names::displayName).orElse(null),
                claimant.isPresent() ? claimedUntil : null,
                createdAt,
                updatedAt,
                action,
                resolvedBy,
                resolvedBy == null ? null : names.displayName(resolvedBy),
                resolvedAt);
    }

    Optional<UserId> claimant(Instant now) {
        return Optional.ofNullable(claimedUntil != null && claimedUntil.isAfter(now) ? claimedBy : null);
    }

    private Stream<Category> categories() {
        return Stream.of(categories.split(",", -1))
                .filter(name -> !name.isEmpty())
                .map(Category::valueOf);
    }
}
