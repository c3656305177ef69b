package dev.gatehouse.moderation.appeal;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.kit.db.Keyset;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

@ApplicationScoped
@Transactional // Releases the connection after each call, before workspace-service is asked.
class AppealRepository implements PanacheRepositoryBase<Appeal, String> {
    private static final String LATEST = """
            SELECT a.* FROM unnest(?) AS penalty (id),
                LATERAL (SELECT * FROM appeal WHERE sanction_id = penalty.id ORDER BY created_at DESC LIMIT 1) a
            """;
    /* Only the channels whose next appeals come first can be on the page, so only their queues are read further. */
    private static final String OF_CHANNELS = """
            SELECT a.* FROM (SELECT c.id FROM unnest(?) AS c (id), LATERAL (SELECT id FROM (%1$s) queue LIMIT 1) head
                             ORDER BY head.%2$s LIMIT %3$d) c,
                LATERAL (%1$s) a
            ORDER BY a.%2$s LIMIT %3$d
            """;

    Optional<Appeal> byId(String id) {
        return findByIdOptional(id);
    }

    /** Returns the latest appeal against each of the penalties that has one. */
    List<Appeal> against(List<SanctionId> penalties) {
        return new Keyset.Query(LATEST, List.of(penalties), "id").entities(getSession(), Appeal.class);
    }

    List<Appeal> madeBy(UserId user, String above, int rows) {
        return new Keyset("appeal")
                .in("user_id", user)
                .oldestFirst(above, Pager.ABOVE_ALL, rows)
                .entities(getSession(), Appeal.class);
    }

    @Transactional(TxType.MANDATORY)
    Optional<Appeal> lock(String id) {
        return findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE);
    }

    Page<Appeal> inWorkspace(WorkspaceId workspace, AppealStatus status, Pager pager, Order order) {
        return page(
                new Keyset("appeal")
                        .in("workspace_id", workspace)
                        .in("status", status)
                        .page(pager, order),
                pager);
    }

    /** Reads a page of each channel's queue, and merges them. */
    Page<Appeal> inChannels(List<ChannelId> channels, AppealStatus status, Pager pager, Order order) {
        Keyset.Query each = new Keyset("appeal")
                .where("indexed_by(channel_id) AND channel_id = c.id AND status = ?", status)
                .page(pager, order);
        return page(
                new Keyset.Query(
                        OF_CHANNELS.formatted(each.sql(), each.order(), pager.rowsToFetch()),
                        Stream.of(List.<Object>of(channels), each.parameters(), each.parameters())
                                .flatMap(List::stream)
                                .toList(),
                        "id"),
                pager);
    }

    Page<Appeal> forPlatformAdmins(AppealStatus status, Pager pager, Order order) {
        return page(
                new Keyset("appeal")
                        .in("status", status)
                        .where("reviewer_rank = 'PLATFORM_ADMIN'")
                        .page(pager, order),
                pager);
    }

    private Page<Appeal> page(Keyset.Query query, Pager pager) {
        return pager.page(query.entities(getSession(), Appeal.class), Appeal::id);
    }
}
