package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.client.Commands;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.internal.LiftCommand;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.model.SanctionKind;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Imposes and lifts sanctions of every scope and kind. When a method returns, the result is being enforced. */
@Singleton
public class Sanctions {
    private final Commands commands;
    private final PendingSanctions pending;
    private final ActiveSanctions active;
    private final Clock clock;

    Sanctions(Commands commands, PendingSanctions pending, ActiveSanctions active, Clock clock) {
        this.commands = commands;
        this.pending = pending;
        this.active = active;
        this.clock = clock;
    }

    public record Result(List<Sanction> imposed, List<Outcome.Failure> failures) {
        /** Throws if the user could not be sanctioned. */
        Sanction of(UserId user) {
            return imposed.stream()
                    .filter(sanction -> sanction.userId().equals(user))
                    .findFirst()
                    .orElseThrow(() -> failures.stream()
                            .filter(failure -> failure.userId().equals(user))
                            .findFirst()
                            .orElseThrow()
                            .refusal()
                            .toException());
        }
    }

    record Target(UserId user, Terms terms) {}

    /** Throws if the user cannot be sanctioned. */
    public Sanction impose(Authority authority, UserId user, Terms terms) {
        return imposeAll(authority, List.of(user), terms).of(user);
    }

    /** One command for all. A user who is named twice counts once. */
    public Result imposeAll(Authority authority, List<UserId> users, Terms terms) {
        return Commands.retry(() -> tryImpose(
                authority, users.stream().map(user -> new Target(user, terms)).toList()));
    }

    /** The terms may differ only in their reasons. Empty, with nothing done, if another command is pending for any of the users. */
    Optional<Result> tryImpose(Authority authority, List<Target> targets) {
        UserId self = authority.actor().id();
        Instant now = clock.instant();
        Map<UserId, Intent> intents = new LinkedHashMap<>();
        targets.forEach(target -> intents.computeIfAbsent(
                target.user(),
                user -> new Intent(
                        Intent.Operation.IMPOSE, self, target.terms().imposeOn(user, authority, now), null)));
        // The actor is never made pending, or they could hold up their own ban.
        List<Outcome.Failure> failures = intents.remove(self) == null
                ? List.of()
                : List.of(Outcome.Failure.of(
                        self, Reason.SELF_TARGET.because("user_id is your own. Name someone else.")));
        if (intents.isEmpty()) {
            return Optional.of(new Result(List.of(), failures));
        }
        CommandId id = CommandId.next();
        return reserve(id, List.copyOf(intents.values()))
                .map(sanctions -> send(id, authority, targets.get(0).terms(), sanctions, failures));
    }

    private Result send(
            CommandId id,
            Authority authority,
            Terms terms,
            List<Sanction> sanctions,
            List<Outcome.Failure> refusedAlready) {
        List<Outcome.Failure> failures = new ArrayList<>(refusedAlready);
        ImposeCommand command = new ImposeCommand(
                id,
                authority,
                terms.kind(),
                sanctions.stream()
                        .map(sanction -> new ImposeCommand.Target(sanction.userId(), sanction.id()))
                        .toList(),
                sanctions.get(0).expiresAt(),
                terms.hideMessages(),
                terms.allowNonMember(),
                terms.replacing());
        failures.addAll(commands.send(id, api -> api.impose(command)).failures());
        Set<UserId> failed = failures.stream().map(Outcome.Failure::userId).collect(Collectors.toSet());
        return new Result(
                sanctions.stream()
                        .filter(sanction -> !failed.contains(sanction.userId()))
                        .toList(),
                failures);
    }

    /** Returns what was lifted. The note is the reason for lifting it. */
    public Sanction lift(Authority authority, SanctionKind kind, UserId user, @Nullable String note) {
        CommandId id = CommandId.next();
        Sanction sanction = Commands.retry(() -> {
                    if (pending.isPending(authority.venue(), kind, user)) {
                        return Optional.empty();
                    }
                    Sanction inForce =
                            active.find(authority.venue(), kind, user).orElseThrow(kind::notInForce);
                    return reserve(
                            id,
                            List.of(new Intent(
                                    Intent.Operation.LIFT, authority.actor().id(), inForce, note)));
                })
                .get(0);
        commands.send(
                id, api -> api.lift(new LiftCommand(id, authority, kind, user, sanction.id(), sanction.imposedBy())));
        return sanction;
    }

    private Optional<List<Sanction>> reserve(CommandId id, List<Intent> intents) {
        return pending.reserve(id, intents, commands.settleAfter())
                ? Optional.of(intents.stream().map(Intent::sanction).toList())
                : Optional.empty();
    }
}
