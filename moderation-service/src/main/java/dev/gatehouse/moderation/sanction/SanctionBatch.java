package dev.gatehouse.moderation.sanction;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The sanctions that one command imposes. They share one moderator, scope, kind and end, and differ in user and reason.
 */
final class SanctionBatch {
    private final CommandId id = CommandId.next();
    private final Moderator moderator;
    private final SanctionOptions options;
    private final @Nullable Instant end;
    private final Map<UserId, Sanction> sanctions = new LinkedHashMap<>();
    private final boolean namesModerator;

    /** Builds one sanction for each target. A user who is named twice counts once, with the first reason. */
    SanctionBatch(Moderator moderator, List<SanctionTarget> targets, SanctionOptions options, Instant now) {
        this.moderator = moderator;
        this.options = options;
        this.end = options.length() == null ? null : options.length().endFrom(now);
        for (SanctionTarget target : targets) {
            sanctions.putIfAbsent(
                    target.user(),
                    new Sanction(
                            SanctionId.next(),
                            moderator.scope(),
                            options.kind(),
                            target.user(),
                            moderator.actor().id(),
                            target.reason(),
                            target.reasonDetail(),
                            options.hideMessages(),
                            now,
                            end,
                            options.explanation()));
        }
        // The moderator is never reserved as a target. Otherwise they could prevent their own ban by keeping a command
        // about themselves pending.
        this.namesModerator = sanctions.remove(moderator.actor().id()) != null;
    }

    CommandId id() {
        return id;
    }

    /** True if the moderator named nobody but themselves. */
    boolean isEmpty() {
        return sanctions.isEmpty();
    }

    PendingChange change() {
        return new PendingChange(
                PendingChange.Operation.IMPOSE, moderator.actor().id(), List.copyOf(sanctions.values()), null, null);
    }

    ImposeCommand command() {
        return new ImposeCommand(
                id,
                moderator,
                options.kind(),
                sanctions.values().stream()
                        .map(sanction -> new ImposeCommand.Target(sanction.userId(), sanction.id()))
                        .toList(),
                end,
                options.hideMessages(),
                options.allowNonMember(),
                options.replacing());
    }

    /** Returns a result for each user that was named. Throws if workspace-service refused the whole command. */
    Map<UserId, ImposeResult> results(Outcome outcome) {
        Map<UserId, ImposeResult> results =
                eachUser(sanction -> new ImposeResult.Imposed(sanction, wasMember(sanction.userId(), outcome)));
        for (Outcome.Failure failure : outcome.orThrow().failures()) {
            results.put(
                    failure.userId(),
                    new ImposeResult.Refused(failure.userId(), failure.refusal().toException()));
        }
        return results;
    }

    Map<UserId, ImposeResult> tryAgain() {
        return eachUser(sanction -> new ImposeResult.TryAgain());
    }

    private @Nullable Boolean wasMember(UserId user, Outcome outcome) {
        if (!options.allowNonMember()) {
            return true;
        }
        return outcome.strangers() == null ? null : !outcome.strangers().contains(user);
    }

    private Map<UserId, ImposeResult> eachUser(Function<Sanction, ImposeResult> result) {
        Map<UserId, ImposeResult> results = new LinkedHashMap<>();
        if (namesModerator) {
            UserId self = moderator.actor().id();
            results.put(
                    self,
                    new ImposeResult.Refused(
                            self, Reason.SELF_TARGET.because("user_id is your own. Name someone else.")));
        }
        sanctions.forEach((user, sanction) -> results.put(user, result.apply(sanction)));
        return results;
    }
}
