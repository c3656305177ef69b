package dev.gatehouse.invite.invite;

import static dev.gatehouse.kit.db.Sql.column;
import static java.util.Objects.requireNonNull;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.Settlement;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.outbox.NewEvent;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.runtime.concurrent.Batcher;
import dev.gatehouse.runtime.concurrent.SharedBatcher;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Holds invites' uses while workspace-service decides the accepts. Reserving and settling both lock the invite's row.
 * Accepts of any invites that arrive together share a transaction. If an invite's row stays locked, its accepts go on
 * in batches of their own, so that they hold only one database connection.
 */
@Singleton
class PendingUses implements Settlement {
    /* Deletes the pending rows, and notes who has used each invite. Someone who used it before is not a first_use. */
    private static final String SETTLE = """
            WITH settled AS (DELETE FROM pending_command WHERE command_id = ANY (?) RETURNING command_id, invite_id, user_id),
                 noted AS (INSERT INTO invite_use
                           SELECT (SELECT workspace_id FROM invite WHERE id = invite_id), invite_id, user_id
                           FROM settled WHERE command_id = ANY (?)
                           ON CONFLICT DO NOTHING RETURNING invite_id, user_id)
            SELECT *, (invite_id, user_id) IN (SELECT * FROM noted) AS first_use FROM settled
            """;

    private final Batcher<String, Request, Reservation> reservationsOfOneInvite =
            new Batcher<>((code, requests) -> reserveAll(requests));
    private final SharedBatcher<String, Request, Reservation> reservations =
            new SharedBatcher<>(this::reserveShared, request -> reservationsOfOneInvite.call(request.code(), request));
    private final Batcher<InviteId, Accept, Accept> settlementsOfOneInvite =
            new Batcher<>((invite, accepts) -> settleAccepts(accepts));
    private final SharedBatcher<InviteId, Accept, Accept> settlements =
            new SharedBatcher<>(this::settleShared, accept -> settlementsOfOneInvite.call(accept.invite(), accept));
    private final InviteRepository invites;
    private final Commands commands;
    private final Outbox outbox;
    private final Sql sql;
    private final Clock clock;

    PendingUses(InviteRepository invites, Commands commands, Outbox outbox, Sql sql, Clock clock) {
        this.invites = invites;
        this.commands = commands;
        this.outbox = outbox;
        this.sql = sql;
        this.clock = clock;
    }

    record Request(String code, Caller caller) {}

    private record Accept(InviteId invite, Decided command) {}

    private record Settled(Use use, boolean first) {}

    private record Use(CommandId command, String invite, UserId user) {
        static Use from(Row row) {
            return new Use(new CommandId(row.text("command_id")), row.text("invite_id"), row.user("user_id"));
        }
    }

    Reservation reserve(String pastedCode, Caller caller) {
        return InviteRepository.tidyCode(pastedCode)
                .map(code -> reservations.call(code, new Request(code, caller)))
                .orElseGet(Reservation.NoSuchInvite::new);
    }

    /** Counts the use and publishes its event, or releases the use if the join was not applied. */
    void settle(JoinCommand command, Outcome outcome) {
        InviteId invite = command.invite().inviteId();
        settlements.call(invite, new Accept(invite, new Decided(command.id(), outcome)));
    }

    @Override
    @Transactional
    public void settle(CommandId id, Outcome outcome) {
        settleAll(
                sql.list(
                        "SELECT invite_id FROM pending_command WHERE command_id = ?", row -> row.text("invite_id"), id),
                Map.of(id, outcome));
    }

    /** Returns one result for each request, in order. */
    @Transactional
    List<Reservation> reserveAll(List<Request> requests) {
        Map<String, Invite> byCode =
                invites.lockByCodes(requests.stream().map(Request::code).collect(Collectors.toSet())).stream()
                        .collect(Collectors.toMap(Invite::code, Function.identity()));
        Map<String, Set<UserId>> holders = sql
                .list(
                        "SELECT command_id, invite_id, user_id FROM pending_command WHERE invite_id = ANY (?)",
                        Use::from,
                        byCode.values().stream().map(Invite::id).toList())
                .stream()
                .collect(Collectors.groupingBy(
                        Use::invite,
                        HashMap::new,
                        Collectors.mapping(Use::user, Collectors.toCollection(HashSet::new))));
        List<Reservation> results = new ArrayList<>();
        for (Request request : requests) {
            Invite invite = byCode.get(request.code());
            results.add(
                    invite == null || invite.isRevoked()
                            ? new Reservation.NoSuchInvite()
                            : reserveOne(
                                    invite,
                                    request.caller(),
                                    holders.computeIfAbsent(invite.id(), id -> new HashSet<>())));
        }
        List<JoinCommand> reserved = results.stream()
                .filter(Reservation.Reserved.class::isInstance)
                .map(result -> ((Reservation.Reserved) result).command())
                .toList();
        sql.update(
                "INSERT INTO pending_command (settle_after, command_id, invite_id, user_id) SELECT ?, * FROM unnest(?, ?, ?)",
                commands.settleAfter(),
                column(reserved, JoinCommand::id),
                column(reserved, join -> join.invite().inviteId()),
                column(reserved, join -> join.actor().id()));
        return results;
    }

    /** {@code holders} are the users who hold a use of the invite. A caller who gets one is added to them. */
    private Reservation reserveOne(Invite invite, Caller caller, Set<UserId> holders) {
        Optional<ApiException> refusal =
                invite.refusalIfUnusable(clock.instant()).or(() -> invite.refusalFor(caller));
        if (refusal.isPresent()) {
            return new Reservation.Refused(invite.terms().workspaceId(), refusal.get());
        }
        return invite.hasUseLeft(holders.size()) && holders.add(caller.id())
                ? new Reservation.Reserved(new JoinCommand(CommandId.next(), caller.actor(), invite.terms()))
                : new Reservation.TryAgain();
    }

    private List<Optional<Reservation>> reserveShared(List<Request> batch) {
        return sql.tryShared(() -> reserveAll(batch).stream().map(Optional::of).toList());
    }

    private List<Optional<Accept>> settleShared(List<Accept> batch) {
        return sql.tryShared(
                () -> settleAccepts(batch).stream().map(Optional::of).toList());
    }

    /** Returns the accepts, because the batchers need a result for each. */
    private List<Accept> settleAccepts(List<Accept> accepts) {
        settleAll(
                accepts.stream()
                        .map(accept -> accept.invite().value())
                        .distinct()
                        .toList(),
                accepts.stream().map(Accept::command).collect(Collectors.toMap(Decided::id, Decided::outcome)));
        return accepts;
    }

    @Transactional
    void settleAll(List<String> inviteIds, Map<CommandId, Outcome> outcomes) {
        Map<String, Invite> locked =
                invites.lockAll(inviteIds).stream().collect(Collectors.toMap(Invite::id, Function.identity()));
        List<NewEvent> accepted = new ArrayList<>();
        List<CommandId> applied = outcomes.entrySet().stream()
                .filter(command -> command.getValue().applied())
                .map(Map.Entry::getKey)
                .toList();
        for (Settled settled : sql.list(
                SETTLE, row -> new Settled(Use.from(row), row.flag("first_use")), outcomes.keySet(), applied)) {
            Use use = settled.use();
            Outcome outcome = requireNonNull(outcomes.get(use.command()));
            if (outcome.applied()) {
                Invite invite = requireNonNull(locked.get(use.invite()));
                if (settled.first()) {
                    invite.countUse();
                }
                accepted.add(new NewEvent(
                        EventType.INVITE_ACCEPTED,
                        invite.terms().workspaceId(),
                        invite.acceptedEvent(use.user(), requireNonNull(outcome.role()))));
            }
        }
        outbox.append(accepted);
    }
}
