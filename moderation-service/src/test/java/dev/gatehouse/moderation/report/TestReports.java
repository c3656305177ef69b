package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.event.ReportEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.EvidenceSource;
import java.time.Instant;

/** Builds reports about Bob from the cells of a table. */
final class TestReports {
    static final WorkspaceId WORKSPACE = new WorkspaceId("W");
    static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private TestReports() {}

    static ReportEvent of(Category category) {
        return of("case", "carol", null, null, category, EvidenceSource.REPORTER);
    }

    static ReportEvent aboutAnOwner() {
        UserId bob = new UserId("bob");
        return new ReportEvent(
                WORKSPACE,
                "report",
                bob,
                null,
                Category.SPAM,
                null,
                null,
                EvidenceSource.CHAT_SERVER,
                NOW,
                new UserId("sender"),
                "case",
                Rank.PLATFORM_ADMIN);
    }

    static ReportEvent of(
            String caseId, String reporter, String channel, String message, Category category, EvidenceSource source) {
        return new ReportEvent(
                WORKSPACE,
                "report",
                new UserId("bob"),
                reporter == null ? null : new UserId(reporter),
                category,
                channel == null ? null : new ChannelId(channel),
                message,
                source,
                NOW,
                new UserId("sender"),
                caseId,
                Rank.ADMIN);
    }
}
