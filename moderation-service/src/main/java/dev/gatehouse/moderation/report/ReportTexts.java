package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.data.ErasurePass;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Erases the comments and evidence of the reports by and about a user. Those of an unresolved case are held until it is resolved, or
 * anyone could destroy the evidence against themselves by asking for an erasure.
 */
@Singleton
public class ReportTexts {
    private static final String HAS_TEXTS = "(comment IS NOT NULL OR evidence IS NOT NULL)";
    private static final String BY = "indexed_by(reporter_id) AND reporter_id = ? AND " + HAS_TEXTS;
    private static final String ABOUT = "user_id = ? AND " + HAS_TEXTS;
    private static final String IS_OPEN = "(SELECT action IS NULL FROM report_case c WHERE c.id = case_id) IS TRUE";
    /* The fingerprint goes too, because it would confirm a guess at the texts. */
    private static final String WIPE = "comment = NULL, evidence = NULL, fingerprint = id, held = false";

    private static final String COUNT = """
            SELECT count(DISTINCT case_id) AS cases FROM (
                (SELECT case_id, user_id, held FROM report WHERE %s OFFSET 0) UNION ALL
                (SELECT case_id, user_id, held FROM report WHERE %s OFFSET 0)) r
            WHERE user_id <> ? AND (held OR (? AND %s))
            """.formatted(BY, ABOUT, IS_OPEN);

    private static final int CASES_PER_ROUND = 1000;
    /* The recursion steps from one case to the next, however many reports each has. */
    private static final String HOLDING = """
            WITH RECURSIVE holding (case_id) AS (
                SELECT ?::text COLLATE "C"
                UNION ALL
                SELECT (SELECT r.case_id || '' FROM report r WHERE held AND r.case_id || '' > h.case_id ORDER BY 1 LIMIT 1)
                FROM holding h WHERE h.case_id IS NOT NULL)
            SELECT case_id, %s AS open FROM holding WHERE case_id IS NOT NULL OFFSET 1 LIMIT %d
            """.formatted(IS_OPEN, CASES_PER_ROUND);

    private final Sql sql;
    private volatile String lastSeen = "";

    ReportTexts(Sql sql) {
        this.sql = sql;
    }

    private record Holding(String caseId, boolean open) {}

    /**
     * Counts the cases that hold texts by or about the user. It leaves out those about the viewer, who must not learn of them.
     *
     * @param running whether the erasure may have yet to reach the reports
     */
    public long heldCases(UserId user, UserId viewer, boolean running) {
        return sql.first(COUNT, row -> row.number("cases"), user, user, viewer, running)
                .orElseThrow();
    }

    /** A case that is resolved between the two statements is left to {@link #eraseReleased}. */
    void erase(ErasurePass pass) {
        for (String byOrAbout : List.of(BY, ABOUT)) {
            String covered = byOrAbout + " AND created_at < ?";
            sql.updateInBatches("report", WIPE, covered + " AND NOT (" + IS_OPEN + ")", pass.user(), pass.until());
            sql.updateInBatches("report", "held = true", covered + " AND NOT held", pass.user(), pass.until());
        }
    }

    /** Goes by the stored rows alone, so no crash and no restore can leave a resolved case's texts behind. */
    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void eraseReleased() {
        Outages.tolerate("The erasure of held reports", () -> {
            List<Holding> round =
                    sql.list(HOLDING, row -> new Holding(row.text("case_id"), row.flag("open")), lastSeen);
            round.stream()
                    .filter(found -> !found.open())
                    .forEach(
                            found -> sql.updateInBatches("report", WIPE, "held AND case_id || '' = ?", found.caseId()));
            lastSeen = round.size() < CASES_PER_ROUND
                    ? ""
                    : round.get(round.size() - 1).caseId();
        });
    }
}
