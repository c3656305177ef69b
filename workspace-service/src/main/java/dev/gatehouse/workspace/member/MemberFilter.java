package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.search.SearchQuery;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which members a viewer wants, and in which order. A null field matches everyone. */
record MemberFilter(
        Standing viewer,
        @Nullable SearchQuery query,
        @Nullable Role role,
        @Nullable String inviteId,
        @Nullable Instant joinedAfter,
        @Nullable Instant joinedBefore,
        @Nullable MemberStatus status,
        boolean newestFirst) {
    /* A member's id is made a moment after their join time is read, so ids bound the time only roughly. */
    private static final Duration SLACK = Duration.ofSeconds(10);

    /** Returns the exclusive lower bound on the ids that follow {@code last}, which is empty at the start. */
    String above(String last) {
        String byTime = joinedAfter == null ? "" : Ulids.firstAt(joinedAfter.minus(SLACK));
        return newestFirst ? byTime : Collections.max(List.of(byTime, last));
    }

    String below(String last) {
        String byTime = joinedBefore == null ? Pager.ABOVE_ALL : Ulids.firstAt(joinedBefore.plus(SLACK));
        return newestFirst && !last.isEmpty() ? Collections.min(List.of(byTime, last)) : byTime;
    }
}
