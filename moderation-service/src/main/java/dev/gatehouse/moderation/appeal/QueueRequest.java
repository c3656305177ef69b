package dev.gatehouse.moderation.appeal;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.RequestBody;
import org.jspecify.annotations.Nullable;

/** The filters of a list of appeals. */
public record QueueRequest(
        @Nullable AppealStatus status,
        @Nullable Order order,
        @Nullable String cursor,
        @Nullable Long limit) implements RequestBody {
    AppealStatus statusOrOpen() {
        return requireNonNullElse(status, AppealStatus.OPEN);
    }

    Order orderOrOldest() {
        return requireNonNullElse(order, Order.OLDEST);
    }

    Pager pager(String queue) {
        return new Pager(orderOrOldest() + " appeals of " + queue, cursor, limit);
    }
}
