package dev.gatehouse.workspace.member;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.paging.ScanBudget;
import dev.gatehouse.kit.paging.StreamedJson;
import dev.gatehouse.workspace.access.Access;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Returns the member list: either one page, or all members streamed in constant memory. */
@Singleton
class MemberListing {
    private final Access access;
    private final MemberSearch search;
    private final ObjectMapper mapper;

    MemberListing(Access access, MemberSearch search, ObjectMapper mapper) {
        this.access = access;
        this.search = search;
        this.mapper = mapper;
    }

    record MemberPage(
            Iterable<MemberView> members,
            boolean hasMore,
            @Nullable String nextCursor) {}

    Response list(Actor caller, WorkspaceId workspace, ListRequest request) {
        String name = request.order() == Order.NEWEST ? "newest members of " : "members of ";
        Pager pager = new Pager(name + workspace.value(), request.cursor(), request.limit());
        MemberFilter filter = request.toFilter().apply(access.require(caller, workspace, Action.VIEW_WORKSPACE));
        if (request.limit() == null) {
            Stream<List<MemberView>> everyone =
                    ScanBudget.all(pager.above(), (after, rows) -> search.find(filter, after, rows), MemberView::id);
            return Response.ok(StreamedJson.of(mapper, everyone, members -> new MemberPage(members, false, null)))
                    .build();
        }
        Page<MemberView> page = pager.page(search.find(filter, pager.above(), pager.rowsToFetch()), MemberView::id);
        return Response.ok(new MemberPage(page.items(), page.hasMore(), page.nextCursor()))
                .build();
    }
}
