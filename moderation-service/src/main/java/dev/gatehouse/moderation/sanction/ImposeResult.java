package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import java.util.List;
import java.util.stream.Stream;

/** The result of trying to sanction one user. */
public sealed interface ImposeResult {
    /**
     * The sanction is being enforced, and its audit entry and event are committed.
     *
     * @param wasMember whether the target is or has been a member
     */
    record Imposed(Sanction sanction, boolean wasMember) implements ImposeResult {}

    record Refused(UserId user, ApiException refusal) implements ImposeResult {}

    static Stream<Imposed> imposedAmong(List<ImposeResult> results) {
        return results.stream().filter(Imposed.class::isInstance).map(Imposed.class::cast);
    }
}
