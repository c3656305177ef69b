package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of trying to sanction one user. */
public sealed interface ImposeResult {
    /** The sanction is being enforced, and its audit entry and event are committed.
     *
     * @param wasMember whether the target is or has been a member. It is null if an older workspace-service did not say
     */
    record Imposed(Sanction sanction, @Nullable Boolean wasMember) implements ImposeResult {}

    record Refused(UserId user, ApiException refusal) implements ImposeResult {}

    /** Nothing was done, because another command is pending for this user or for another in the same batch. */
    record TryAgain() implements ImposeResult {}

    static Stream<Imposed> imposedAmong(List<ImposeResult> results) {
        return results.stream().filter(Imposed.class::isInstance).map(Imposed.class::cast);
    }
}
