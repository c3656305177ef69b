package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
@Transactional // Releases the connection after each call, before workspace-service is asked.
class ReportRepository implements PanacheRepositoryBase<Report, String> {
    private static final String COUNTED = "workspace_id = ? AND reporter_id = ? AND counted";
    private static final String TALLY = """
            SELECT count(*) AS reports, string_agg(DISTINCT category, ',') AS categories, min(created_at) AS first, max(created_at) AS last
            FROM report WHERE indexed_by(case_id) AND case_id = ?
            """;

    private final Sql sql;

    ReportRepository(Sql sql) {
        this.sql = sql;
    }

    Optional<Report> sameAs(Report report) {
        return new Keyset.Query(
                        "SELECT * FROM report WHERE case_id || fingerprint = ?", List.of(report.identity()), "id")
                .entities(getSession(), Report.class).stream().findAny();
    }

    /** Gives the reports that came after that version a case id of their own, which is the id of the first of them. */
    Optional<String> moveNewer(String caseId, long version) {
        Optional<String> first = sql.first(
                "SELECT id FROM report WHERE indexed_by(case_id) AND case_id = ? AND position = ?",
                row -> row.text("id"),
                caseId,
                version + 1);
        first.ifPresent(next -> sql.update(
                "UPDATE report SET case_id = ?, position = position - ? WHERE indexed_by(case_id) AND case_id = ? AND position > ?",
                next,
                version,
                caseId,
                version));
        return first;
    }

    ReportCase.Tally tally(String caseId) {
        return sql.first(
                        TALLY,
                        row -> new ReportCase.Tally(
                                row.number("reports"), row.text("categories"), row.time("first"), row.time("last")),
                        caseId)
                .orElseThrow();
    }

    Page<Report> ofCase(String caseId, Pager pager, Order order) {
        return pager.page(
                new Keyset("report").in("case_id", caseId).page(pager, order).entities(getSession(), Report.class),
                Report::id);
    }

    Page<Report> by(UserId reporter, Pager pager) {
        return pager.page(
                new Keyset("report")
                        .in("reporter_id", reporter)
                        .page(pager, Order.NEWEST)
                        .entities(getSession(), Report.class),
                Report::id);
    }

    List<UserId> reportersOf(String caseId) {
        return sql.list(
                "SELECT DISTINCT reporter_id FROM report WHERE indexed_by(case_id) AND case_id = ? AND reporter_id IS NOT NULL",
                row -> row.user("reporter_id"),
                caseId);
    }

    /** Whether the reporter may have one more open report in the workspace. It reads at most as many rows as they may have. */
    boolean hasRoom(WorkspaceId workspace, UserId reporter) {
        if (!isFull(workspace, reporter)) {
            return true;
        }
        sql.update(
                "UPDATE report r SET counted = false WHERE " + COUNTED
                        + " AND (SELECT action FROM report_case WHERE id = r.case_id) IS NOT NULL",
                workspace,
                reporter);
        return !isFull(workspace, reporter);
    }

    private boolean isFull(WorkspaceId workspace, UserId reporter) {
        return sql.hasAtLeast(Limits.OPEN_REPORTS, "SELECT FROM report WHERE " + COUNTED, workspace, reporter);
    }
}
