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
import jakarta.persistence.Column;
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
    /** {@link #outlivesWorkspace} as a condition on the table. */
    static final String OUTLIVES_WORKSPACE = "action IS NULL AND (escalated OR reviewer_rank = 'PLATFORM_ADMIN')";

    @Id
    private String id;

    private WorkspaceId workspaceId;
    private UserId userId;

    @Enumerated(EnumType.STRING)
    private CaseStatus status;

    @Enumerated(EnumType.STRING)
    private Rank reviewerRank;

    /* An owner must not get her case out of the platform's queue by stepping down, so that sets this too. */
    @Column(name = "escalated")
    private boolean staysOnPlatform;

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
            @Nullable Boolean workspaceDeleted,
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

    /** The sum of a case's reports. {@code categories} is separated by commas. */
    record Tally(long reports, String categories, Instant first, Instant last) {}

    String id() {
        return id;
    }

    UserInWorkspace subject() {
        return new UserInWorkspace(workspaceId, userId);
    }

    Rank reviewerRank() {
        return reviewerRank;
    }

    long version() {
        return reportCount;
    }

    boolean isOnPlatform() {
        return staysOnPlatform || reviewerRank == Rank.PLATFORM_ADMIN;
    }

    /** Puts the case in the platform's queue, and leaves it in its workspace's too. */
    void keepOnPlatform() {
        staysOnPlatform = true;
    }

    /** Deleting a workspace must not rid its owner of a case that the platform has yet to judge. */
    boolean outlivesWorkspace() {
        return action == null && isOnPlatform();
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
                .map(Category::name)
                .collect(Collectors.joining(","));
        reportCount++;
        staysOnPlatform = isOnPlatform();
        reviewerRank = report.reviewerRank();
        updatedAt = report.createdAt();
    }

    /** Keeps the reports that were {@code read}, and returns a new case for the others, in the same queue. */
    ReportCase split(Tally read, String nextId, Tally unread) {
        ReportCase next = new ReportCase();
        next.id = nextId;
        next.workspaceId = workspaceId;
        next.userId = userId;
        next.status = status;
        next.reviewerRank = reviewerRank;
        next.staysOnPlatform = staysOnPlatform;
        next.reportCount = unread.reports();
        next.categories = unread.categories();
        next.createdAt = unread.first();
        next.updatedAt = unread.last();
        reportCount = read.reports();
        categories = read.categories();
        return next;
    }

    /** Throws unless the reviewer, who may see the case, may also act on it now. */
    void requireFreeFor(Reviewer reviewer, Instant now) {
        if (status == CaseStatus.RESOLVED) {
            throw Reason.ALREADY_RESOLVED.because("This case has been resolved.");
        }
        if (isEscalated() && reviewer.rank() != Rank.PLATFORM_ADMIN) {
            throw Reason.INSUFFICIENT_ROLE.because(
                    "This case has been escalated, so it needs the role platform-admin.");
        }
        if (claimant(now).filter(other -> !other.equals(reviewer.id())).isPresent()) {
            throw Reason.ALREADY_CLAIMED.because(
                    "Another moderator has claimed this case, until " + claimedUntil + ".");
        }
    }

    /**
     * Throws unless that version can be resolved with that action. A new report could change a dismissal, so that needs the newest. Any
     * other action leaves the newer reports open, as many as one statement can move.
     */
    void requireVersion(long read, CaseAction how) {
        if (read > reportCount) {
            throw Reason.STALE_VERSION.because("version is higher than this case's. Read the case again.");
        }
        if (reportCount - read > (how == CaseAction.DISMISS ? 0 : Limits.BATCH_SIZE)) {
            throw Reason.STALE_VERSION.because(
                    "A new report has come since you read this case. Read it again before you resolve it.");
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
        staysOnPlatform = true;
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
                workspaceId,
                userId,
                action == null ? null : action.outcome(),
                actor,
                id,
                action,
                action == null ? null : reportCount,
                reporters,
                audience);
    }

    View view(Names names, @Nullable String workspaceName, boolean workspaceDeleted, Instant now) {
        Optional<UserId> claimant = claimant(now);
        return new View(
                id,
                workspaceId,
                workspaceName,
                workspaceDeleted ? Boolean.TRUE : null,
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
                .map(Category::valueOf)
                .sorted();
    }
}
