package dev.gatehouse.workspace.member;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.workspace.access.Access;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Returns the member list: either one page, or all members streamed in constant memory. */
@Singleton
class MemberListing {
    private static final int STREAM_BATCH = 1000;

    private final Access access;
    private final MemberSearch search;
    private final ObjectMapper mapper;

    MemberListing(Access access, MemberSearch search, ObjectMapper mapper) {
        this.access = access;
        this.search = search;
        this.mapper = mapper;
    }

    record MemberPage(
            List<MemberView> members,
            boolean hasMore,
            @Nullable String nextCursor) {}

    Response list(Actor caller, WorkspaceId workspace, ListRequest request) {
        String name = request.order() == Order.NEWEST ? "newest members of " : "members of ";
        Pager pager = new Pager(name + workspace.value(), request.cursor(), request.limit());
        MemberFilter filter = request.toFilter().apply(access.require(caller, workspace, Action.VIEW_WORKSPACE));
        boolean paged = request.limit() != null;
        // The first batch is read before the response starts, so that a database outage is still answered with 503.
        List<MemberView> first = search.find(filter, pager.above(), paged ? pager.rowsToFetch() : STREAM_BATCH);
        if (paged) {
            Page<MemberView> page = pager.page(first, MemberView::id);
            return Response.ok(new MemberPage(page.items(), page.hasMore(), page.nextCursor()))
                    .build();
        }
        StreamingOutput everyone = out -> stream(filter, first, out);
        return Response.ok(everyone).build();
    }

    // Each batch is a separate query, so a slow client holds no database connection.
    private void stream(MemberFilter filter, List<MemberView> first, OutputStream out) throws IOException {
        // The generator is not closed on a failure: closing would complete the JSON, and a truncated list would look
        // whole.
        JsonGenerator json = mapper.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
        json.writeStartObject();
        json.writeArrayFieldStart("members");
        List<MemberView> batch = first;
        while (true) {
            for (MemberView member : batch) {
                mapper.writeValue(json, member);
            }
            if (batch.size() < STREAM_BATCH) {
                break;
            }
            batch = search.find(filter, batch.get(STREAM_BATCH - 1).id(), STREAM_BATCH);
        }
        json.writeEndArray();
        json.writeBooleanField("has_more", false);
        json.writeEndObject();
        json.flush();
    }
}
