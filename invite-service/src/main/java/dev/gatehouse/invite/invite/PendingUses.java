package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.Settlement;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.outbox.NewEvent;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.runtime.concurrent.Batcher;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reserves an invite's uses while workspace-service decides the accepts. Reserving and settling both lock the invite's
 * row.
 */
@Singleton
class PendingUses implements Settlement {
    private final InviteRepository invites;
    private final Commands commands;
    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;
    private final Batcher<String, Caller, Reservation> reservations = new Batcher<>(this::reserveAll);
    private final Batcher<InviteId, Decided, Decided> settlements =
            new Batcher<>((invite, decided) -> settleAll(decided));

    PendingUses(InviteRepository invites, Commands commands, Outbox outbox, Sql sql, Clock clock) {
        this.invites = invites;
        this.commands = commands;
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
    }

    record Decided(CommandId id, Outcome outcome) {}

    private record Use(CommandId command, String invite, UserId user) {}

    /**
     * Tries to reserve one use, and throws if the code names no invite. Concurrent calls for one invite are batched
     * into one transaction.
     */
    Reservation reserve(String code, Caller caller) {
        return reservations.call(code, caller);
    }

    /**
     * Counts the use and publishes its event if the join was applied, and otherwise releases the use. Concurrent calls
     * for one invite are batched into one transaction.
     */
    void settle(JoinCommand command, Outcome outcome) {
        settlements.call(command.invite().inviteId(), new Decided(command.id(), outcome));
    }

    @Override
    public void settle(CommandId id, Outcome outcome) {
        settleAll(List.of(new Decided(id, outcome)));
    }

    /** Tries to reserve a use for each caller, and returns the results in the same order. */
    @Transactional
    List<Reservation> reserveAll(String code, List<Caller> callers) {
        Invite invite = invites.byCode(code, LockModeType.PESSIMISTIC_WRITE);
        Set<UserId> holders = new HashSet<>(sql.list(
                "SELECT user_id FROM pending_command WHERE invite_id = ?", row -> row.user("user_id"), invite.id()));
        Optional<ApiException> spent = invite.refusalIfUnusable(clock.instant());
        List<Reservation> results = new ArrayList<>();
        List<JoinCommand> reserved = new ArrayList<>();
        for (Caller caller : callers) {
            Optional<ApiException> refusal = spent.or(() -> invite.refusalFor(caller));
            if (refusal.isPresent()) {
                results.add(new Reservation.Refused(invite.terms().workspaceId(), refusal.get()));
            } else if (invite.hasUseLeft(holders.size()) && holders.add(caller.id())) {
                JoinCommand command = new JoinCommand(CommandId.next(), caller.actor(), invite.terms());
                reserved.add(command);
                results.add(new Reservation.Reserved(command));
            } else {
                results.add(new Reservation.TryAgain());
            }
        }
        sql.update(
                "INSERT INTO pending_command (invite_id, settle_after, command_id, user_id) SELECT ?, ?, * FROM unnest(?, ?)",
                invite.id(),
                commands.settleAfter(),
                reserved.stream().map(JoinCommand::id).toList(),
                reserved.stream().map(join -> join.actor().id()).toList());
        return results;
    }

    /** Settles commands of any invites. Returns its argument, because the batcher needs a result for each item. */
    @Transactional
    List<Decided> settleAll(List<Decided> decided) {
        Map<CommandId, Outcome> outcomes = decided.stream().collect(Collectors.toMap(Decided::id, Decided::outcome));
        Map<String, Invite> locked = new HashMap<>();
        // Invites are locked in id order, so that two settlements cannot deadlock.
        for (String id : sql.list(
                "SELECT DISTINCT invite_id FROM pending_command WHERE command_id = ANY (?) ORDER BY 1",
                row -> row.text("invite_id"),
                outcomes.keySet())) {
            invites.lock(id).ifPresent(invite -> locked.put(id, invite));
        }
        List<Use> uses = sql.list(
                "DELETE FROM pending_command WHERE command_id = ANY (?) RETURNING command_id, invite_id, user_id",
                row -> new Use(new CommandId(row.text("command_id")), row.text("invite_id"), row.user("user_id")),
                outcomes.keySet());
        List<NewEvent> accepted = new ArrayList<>();
        for (Use use : uses) {
            Outcome outcome = requireNonNull(outcomes.get(use.command()));
            if (outcome.applied()) {
                Invite invite = requireNonNull(locked.get(use.invite()));
                invite.countUse();
                accepted.add(new NewEvent(
                        EventType.INVITE_ACCEPTED,
                        invite.terms().workspaceId(),
                        invite.acceptedEvent(use.user(), requireNonNull(outcome.role()))));
            }
        }
        outbox.append(accepted);
        return decided;
    }
}
