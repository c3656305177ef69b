package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.RequestBody;
import org.jspecify.annotations.Nullable;

/** The filters of a list of cases. */
public record QueueRequest(
        @Nullable CaseStatus status,
        @Nullable Order order,
        @Nullable String cursor,
        @Nullable Long limit) implements RequestBody {
    Order orderOrOldest() {
        return requireNonNullElse(order, Order.OLDEST);
    }

    Pager pager(String queue) {
        return new Pager(orderOrOldest() + " cases of " + queue, cursor, limit);
    }
}
