package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.review.EvidenceSource;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.contract.text.Sha256;
import dev.gatehouse.moderation.people.Names;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Report {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    private String caseId;
    private UserId userId;
    private @Nullable UserId reporterId;

    @Enumerated(EnumType.STRING)
    private Category category;

    private @Nullable String comment;
    private @Nullable String channelId;
    private @Nullable String messageId;
    private @Nullable String evidence;

    @Enumerated(EnumType.STRING)
    private EvidenceSource evidenceSource;

    private String fingerprint;
    private boolean counted;
    private Instant createdAt;

    Report() {}

    /** The event has all but the two texts, which a restore therefore loses. */
    Report(ReportEvent created, @Nullable String comment, @Nullable String evidence) {
        this.id = created.reportId();
        this.workspaceId = created.workspaceId();
        this.caseId = created.caseId();
        this.userId = created.userId();
        this.reporterId = created.reporterId();
        this.category = created.category();
        this.comment = comment;
        this.channelId =
                created.channelId() == null ? null : created.channelId().value();
        this.messageId = created.messageId();
        this.evidence = evidence;
        this.evidenceSource = created.evidenceSource();
        this.fingerprint = fingerprintOf(created);
        this.counted = true;
        this.createdAt = created.createdAt();
    }

    /** A message's id may be unique only within its channel. No id can hold NUL, so the joined text is unambiguous. */
    static String fingerprintOf(ReportEvent report) {
        return Sha256.hex(String.join(
                "\0",
                report.caseId(),
                report.reporterId() == null ? "" : report.reporterId().value(),
                report.messageId() == null || report.channelId() == null
                        ? ""
                        : report.channelId().value(),
                requireNonNullElse(report.messageId(), "")));
    }

    /** The API's report object. It holds nothing of the case but its status. */
    record View(
            String id,
            WorkspaceId workspaceId,
            @Nullable String workspaceName,
            UserId userId,
            @Nullable String userDisplayName,
            @Nullable UserId reporterId,
            @Nullable String reporterName,
            Category category,
            @Nullable String comment,
            @Nullable String channelId,
            @Nullable String messageId,
            @Nullable String evidence,
            EvidenceSource evidenceSource,
            ReportStatus status,
            Instant createdAt) {}

    String id() {
        return id;
    }

    String caseId() {
        return caseId;
    }

    WorkspaceId workspace() {
        return workspaceId;
    }

    Stream<UserId> people() {
        return Stream.concat(Stream.of(userId), Stream.ofNullable(reporterId));
    }

    /** A chat server's copy of the message replaces the reporter's, which nobody has checked. */
    void confirm(EvidenceSource source, @Nullable String copy) {
        if (source == EvidenceSource.CHAT_SERVER
                && evidenceSource == EvidenceSource.REPORTER
                && copy != null
                && messageId != null) {
            evidence = copy;
            evidenceSource = source;
        }
    }

    View view(ReportStatus status, Names names, @Nullable String workspaceName) {
        return new View(
                id,
                workspaceId,
                workspaceName,
                userId,
                names.displayName(userId),
                reporterId,
                reporterId == null ? null : names.displayName(reporterId),
                category,
                comment,
                channelId,
                messageId,
                evidence,
                evidenceSource,
                status,
                createdAt);
    }

    /** A chat server that repeats a report must not read what the reporter wrote themselves. */
    View viewWithoutTexts() {
        return new View(
                id,
                workspaceId,
                null,
                userId,
                null,
                reporterId,
                null,
                category,
                null,
                channelId,
                messageId,
                null,
                evidenceSource,
                ReportStatus.OPEN,
                createdAt);
    }
}
