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
import java.util.stream.Collectors;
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
    private long position;
    private boolean held;
    private Instant createdAt;

    Report() {}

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
        this.fingerprint = fingerprintOf(
                reporterId == null ? null : reporterId.value(),
                evidenceSource.name(),
                category.name(),
                channelId,
                messageId,
                comment,
                evidence);
        this.counted = true;
        this.createdAt = created.createdAt();
    }

    /** The event has all but the two texts, which a restore therefore loses. Without them, nothing can be told to repeat the report. */
    static Report restored(ReportEvent created) {
        Report report = new Report(created, null, null);
        report.fingerprint = report.id;
        return report;
    }

    /** No text can hold NUL, so the joined text is unambiguous. */
    private static String fingerprintOf(@Nullable String... facts) {
        return Sha256.hex(
                Stream.of(facts).map(fact -> requireNonNullElse(fact, "")).collect(Collectors.joining("\0")));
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

    /** Equal only for two reports in one case that say all the same. */
    String identity() {
        return caseId + fingerprint;
    }

    void placeAt(long version) {
        position = version;
    }

    View view(ReportStatus status, Names names, @Nullable String workspaceName) {
        // Held texts count as erased from the moment that their case is resolved.
        boolean erased = held && status != ReportStatus.OPEN;
        return new View(
                id,
                workspaceId,
                workspaceName,
                userId,
                names.displayName(userId),
                reporterId,
                reporterId == null ? null : names.displayName(reporterId),
                category,
                erased ? null : comment,
                channelId,
                messageId,
                erased ? null : evidence,
                evidenceSource,
                status,
                createdAt);
    }
}
