package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.search.SearchQuery;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The body of {@code members/list}. */
public record ListRequest(
        @Nullable String cursor,
        @Nullable Long limit,
        @Nullable String query,
        @Nullable Role role,
        @Nullable Order order,
        @Nullable String inviteId,
        @Nullable Instant joinedAfter,
        @Nullable Instant joinedBefore,
        @Nullable MemberStatus status)
        implements RequestBody {

    /** Validates the request, and returns a function that gives its filter once the viewer is known. */
    Function<Standing, MemberFilter> toFilter() {
        Optional<SearchQuery> search = SearchQuery.parse(query);
        String invite = Fields.inviteId(inviteId);
        return viewer -> {
            if (!viewer.administers() && invite != null) {
                throw Reason.INSUFFICIENT_ROLE.because("Only admins may filter by invite_id.");
            }
            if (!viewer.readsAsAdmin()
                    && Stream.of(joinedAfter, joinedBefore, status).anyMatch(Objects::nonNull)) {
                throw Reason.INSUFFICIENT_ROLE.because(
                        "Only admins may filter by joined_after, joined_before or status.");
            }
            return new MemberFilter(
                    viewer,
                    search.map(typed -> typed.matchingAddresses(viewer.seesEmails()))
                            .orElse(null),
                    role,
                    invite,
                    joinedAfter,
                    joinedBefore,
                    status,
                    order == Order.NEWEST);
        };
    }
}
