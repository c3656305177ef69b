package dev.gatehouse.moderation.ban;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.moderation.sanction.ImposeResult;
import java.util.List;
import java.util.stream.Stream;

/** A user whom a bulk route could not act on. */
record Failed(UserId userId, Reason reason) {
    static Stream<Failed> among(List<ImposeResult> results) {
        return results.stream()
                .filter(ImposeResult.Refused.class::isInstance)
                .map(ImposeResult.Refused.class::cast)
                .map(refused -> new Failed(refused.user(), refused.refusal().reason()));
    }
}
