package dev.gatehouse.moderation.report;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.moderation.review.Reviewer;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every queue leaves out the cases about its reader in SQL. A short page, or a cursor, would tell them that there is one. */
@ApplicationScoped
@Transactional // Releases the connection after each call, before workspace-service is asked.
class CaseRepository implements PanacheRepositoryBase<ReportCase, String> {
    private static final List<Rank> QUEUES = List.of(Rank.ADMIN, Rank.OWNER, Rank.PLATFORM_ADMIN);

    private final Sql sql;

    CaseRepository(Sql sql) {
        this.sql = sql;
    }

    Optional<String> idOfUnresolved(UserInWorkspace subject) {
        return sql.first(
                "SELECT id FROM report_case WHERE user_id = ? AND workspace_id = ? AND action IS NULL",
                row -> row.text("id"),
                subject.userId(),
                subject.workspaceId());
    }

    List<ReportCase> byIds(List<String> ids) {
        return Keyset.Query.byIds("report_case", "id", ids).entities(getSession(), ReportCase.class);
    }

    /** Reads the queue of each rank up to the reviewer's, and merges them. */
    Page<ReportCase> queue(Reviewer reviewer, CaseStatus status, Pager pager, Order order) {
        return merged(
                QUEUES.stream()
                        .filter(reviewer.rank()::isAtLeast)
                        .map(rank -> new Keyset("report_case")
                                .in("workspace_id", reviewer.workspace())
                                .in("status", status)
                                .in("reviewer_rank", rank)),
                reviewer.id(),
                pager,
                order);
    }

    Page<ReportCase> platformQueue(UserId reader, List<CaseStatus> statuses, Pager pager, Order order) {
        return merged(
                statuses.stream()
                        .map(status -> new Keyset("report_case")
                                .in("status", status)
                                .where("(escalated OR reviewer_rank = 'PLATFORM_ADMIN')")),
                reader,
                pager,
                order);
    }

    @Transactional(TxType.MANDATORY)
    Optional<ReportCase> lock(String id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    @Transactional(TxType.MANDATORY)
    Optional<ReportCase> lockUnresolved(WorkspaceId workspace, UserId user) {
        return find("userId = ?1 and workspaceId = ?2 and action is null", user, workspace)
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .singleResultOptional();
    }

    void refile(String id, Rank reviewerRank) {
        sql.update("UPDATE report_case SET " + CaseRefiling.TO_RANK + " WHERE id = ?", reviewerRank, id);
    }

    private Page<ReportCase> merged(Stream<Keyset> queues, UserId reader, Pager pager, Order order) {
        return pager.page(
                queues.flatMap(queue -> queue
                                .where("user_id <> ?", reader)
                                .page(pager, order)
                                .entities(getSession(), ReportCase.class)
                                .stream())
                        .distinct()
                        .sorted(order.by(ReportCase::id))
                        .toList(),
                ReportCase::id);
    }
}
