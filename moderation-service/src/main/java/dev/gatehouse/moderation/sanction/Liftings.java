package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.LiftCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.UnbanCommand;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.concurrent.Backoff;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lifts sanctions. By the time a method returns, workspace-service has stopped enforcing them. */
@Singleton
public class Liftings {

    private final PendingSanctions pending;
    private final Commands commands;
    private final SanctionCommands steps;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;

    Liftings(
            PendingSanctions pending,
            Commands commands,
            SanctionCommands steps,
            ActiveSanctions active,
            WorkspaceService workspaces) {
        this.pending = pending;
        this.commands = commands;
        this.steps = steps;
        this.active = active;
        this.workspaces = workspaces;
    }

    /** The users whose bans were lifted, and those of them who are members again. */
    public record Unbanned(Set<UserId> lifted, List<UserId> restored) {}

    /** Lifts the user's sanction and returns it. */
    public Sanction lift(Moderator moderator, SanctionKind kind, UserId user, @Nullable LiftNote note) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            // Wait for any pending command, which may be about to impose the sanction that is to be lifted.
            if (pending.isPending(moderator.scope(), kind, user)) {
                continue;
            }
            Sanction sanction = active.find(moderator.scope(), kind, user).orElseThrow(kind::notInForce);
            Optional<Outcome> outcome = tryLift(
                    moderator,
                    List.of(sanction),
                    note,
                    id -> commands.decide(
                            new LiftCommand(id, moderator, kind, user, sanction.id(), sanction.imposedBy())));
            if (outcome.isPresent()) {
                return sanction;
            }
        }
    }

    /** Lifts the workspace bans of those of the users who have one. */
    public Unbanned unban(Moderator moderator, List<UserId> users, boolean restoreMembership, @Nullable LiftNote note) {
        workspaces.requireUpgradeFinished();
        return unban(moderator, users, ban -> true, restoreMembership, note);
    }

    /** Lifts those of the workspace bans that are still in force, and never a newer ban of the same user. */
    public Unbanned unbanExactly(
            Moderator moderator, List<Sanction> bans, boolean restoreMembership, @Nullable LiftNote note) {
        Set<SanctionId> ids = bans.stream().map(Sanction::id).collect(Collectors.toSet());
        return unban(
                moderator,
                bans.stream().map(Sanction::userId).toList(),
                ban -> ids.contains(ban.id()),
                restoreMembership,
                note);
    }

    private Unbanned unban(
            Moderator moderator,
            List<UserId> users,
            Predicate<Sanction> wanted,
            boolean restoreMembership,
            @Nullable LiftNote note) {
        for (Backoff backoff = Backoff.forPendingCommand(); ; backoff.pause()) {
            if (pending.isAnyPending(moderator.scope(), SanctionKind.BAN, users)) {
                continue;
            }
            List<Sanction> bans = active.findAll(moderator.scope(), SanctionKind.BAN, users).stream()
                    .filter(wanted)
                    .toList();
            if (bans.isEmpty()) {
                return new Unbanned(Set.of(), List.of());
            }
            List<ImposeCommand.Target> targets = bans.stream()
                    .map(ban -> new ImposeCommand.Target(ban.userId(), ban.id()))
                    .toList();
            Optional<Outcome> outcome = tryLift(
                    moderator,
                    bans,
                    note,
                    id -> commands.decide(new UnbanCommand(id, moderator, targets, restoreMembership)));
            if (outcome.isPresent()) {
                Set<UserId> lifted = bans.stream().map(Sanction::userId).collect(Collectors.toCollection(HashSet::new));
                outcome.get().failures().forEach(failure -> lifted.remove(failure.userId()));
                return new Unbanned(lifted, requireNonNullElse(outcome.get().restored(), List.of()));
            }
        }
    }

    /** Returns empty if another command is pending, and throws if this one is refused. */
    private Optional<Outcome> tryLift(
            Moderator moderator,
            List<Sanction> sanctions,
            @Nullable LiftNote note,
            Function<CommandId, Outcome> decide) {
        CommandId id = CommandId.next();
        PendingChange change = PendingChange.lifting(moderator.actor().id(), sanctions, note);
        return steps.tryRun(moderator.scope(), new PendingSanctions.Reservation(id, change), () -> decide.apply(id));
    }
}
