package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.CommandBatcher;
import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lifts sanctions. By the time a method returns, workspace-service has stopped enforcing them. */
@Singleton
public class Liftings {
    private final CommandBatcher<Scope, Reservation<LiftCommand>, LiftCommand> batcher;
    private final PendingSanctions pending;
    private final ActiveSanctions active;

    Liftings(Commands commands, PendingSanctions pending, SanctionSettlement settlement, ActiveSanctions active) {
        this.batcher = commands.batcher(pending::reserveAll, WorkspaceApi::lift, settlement::settleAll);
        this.pending = pending;
        this.active = active;
    }

    /** The users whose bans were lifted, and those of them who are members again. */
    public record Unbanned(Set<UserId> lifted, List<UserId> restored) {}

    /** The sanctions that were in force, and what became of them. */
    private record Result(List<Sanction> found, Outcome outcome) {
        Unbanned unbanned() {
            Set<UserId> refused = outcome.refusedTargets();
            return new Unbanned(
                    found.stream()
                            .map(Sanction::userId)
                            .filter(user -> !refused.contains(user))
                            .collect(Collectors.toSet()),
                    outcome.restored());
        }
    }

    /** Lifts the user's sanction and returns it. Throws if they have none, or if it may not be lifted. */
    public Sanction lift(Moderator moderator, SanctionKind kind, UserId user, @Nullable LiftNote note) {
        Result result = lift(moderator, kind, List.of(user), sanction -> true, false, note);
        result.outcome().firstRefusal().ifPresent(refusal -> {
            throw refusal.toException();
        });
        return result.found().stream().findFirst().orElseThrow(kind::notInForce);
    }

    /** Lifts the workspace bans of those of the users who have one. */
    public Unbanned unban(Moderator moderator, List<UserId> users, boolean restoreMembership, @Nullable LiftNote note) {
        return lift(moderator, SanctionKind.BAN, users, ban -> true, restoreMembership, note)
                .unbanned();
    }

    /** Lifts those of the workspace bans that are still in force, and never a newer ban of the same user. */
    public Unbanned unbanExactly(
            Moderator moderator, List<Sanction> bans, boolean restoreMembership, @Nullable LiftNote note) {
        Set<SanctionId> ids = bans.stream().map(Sanction::id).collect(Collectors.toSet());
        return lift(
                        moderator,
                        SanctionKind.BAN,
                        bans.stream().map(Sanction::userId).toList(),
                        ban -> ids.contains(ban.id()),
                        restoreMembership,
                        note)
                .unbanned();
    }

    private Result lift(
            Moderator moderator,
            SanctionKind kind,
            List<UserId> users,
            Predicate<Sanction> wanted,
            boolean restoreMembership,
            @Nullable LiftNote note) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            // A pending command may be about to impose a sanction that is to be lifted.
            if (pending.isAnyPending(moderator.scope(), kind, users)) {
                continue;
            }
            List<Sanction> found = active.findAll(moderator.scope(), kind, users).stream()
                    .filter(wanted)
                    .toList();
            Optional<Outcome> outcome = found.isEmpty()
                    ? Optional.of(Outcome.APPLIED)
                    : Reservation.toLift(moderator, found, restoreMembership, note)
                            .tryRun(batcher);
            if (outcome.isPresent()) {
                return new Result(found, outcome.get());
            }
        }
    }
}
