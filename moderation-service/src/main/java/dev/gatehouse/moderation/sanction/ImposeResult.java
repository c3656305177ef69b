package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;

/** The result of trying to sanction one user. */
public sealed interface ImposeResult {
    /** The sanction is being enforced, and its audit entry and event are committed. */
    record Imposed(Sanction sanction) implements ImposeResult {}

    record Refused(UserId user, ApiException refusal) implements ImposeResult {}

    /** Nothing was done, because another command is pending for this user or for another in the same batch. */
    record TryAgain() implements ImposeResult {}
}
