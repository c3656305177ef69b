package dev.gatehouse.invite.invite;

import static dev.gatehouse.kit.db.Sql.column;
import static java.util.Objects.requireNonNull;

import dev.gatehouse.client.Commands;
import dev.gatehouse.client.Settlement;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.JoinCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.outbox.NewEvent;
import dev.gatehouse.kit.outbox.Outbox;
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

    private record Settled(Use use, boolean first) {}

    private record Use(CommandId command, String invite, UserId user) {
        static Use from(Row row) {
            return new Use(new CommandId(row.text("command_id")), row.text("invite_id"), row.user("user_id"));
        }
    }

    /** Counts each use and publishes its event, or releases the use if the join was not applied. */
    void settleAll(Map<JoinCommand, Outcome> joins) {
        settleAll(
                joins.keySet().stream()
                        .map(join -> join.invite().inviteId().value())
                        .distinct()
                        .toList(),
                joins.entrySet().stream()
                        .collect(Collectors.toMap(join -> join.getKey().id(), Map.Entry::getValue)));
    }

    @Override
    @Transactional
    public void settle(CommandId id, Outcome outcome) {
        settleAll(
                sql.list(
                        "SELECT invite_id FROM pending_command WHERE command_id = ?", row -> row.text("invite_id"), id),
                Map.of(id, outcome));
    }

    /**
     * Returns each request's command, in order. It is empty if the invite cannot be used, if the user has another accept
     * pending, or if pending accepts hold all the uses that remain.
     */
    List<Optional<JoinCommand>> reserveAll(List<Request> requests) {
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
        List<Optional<JoinCommand>> results = new ArrayList<>();
        for (Request request : requests) {
            results.add(Optional.ofNullable(byCode.get(request.code()))
                    .flatMap(invite -> reserve(
                            invite, request.caller(), holders.computeIfAbsent(invite.id(), id -> new HashSet<>()))));
        }
        List<JoinCommand> reserved = results.stream().flatMap(Optional::stream).toList();
        sql.update(
                "INSERT INTO pending_command (settle_after, command_id, invite_id, user_id) SELECT ?, * FROM unnest(?, ?, ?)",
                commands.settleAfter(),
                column(reserved, JoinCommand::id),
                column(reserved, join -> join.invite().inviteId()),
                column(reserved, join -> join.actor().id()));
        return results;
    }

    /** {@code holders} are the users who hold a use of the invite. A caller who gets one is added to them. */
    private Optional<JoinCommand> reserve(Invite invite, Caller caller, Set<UserId> holders) {
        return invite.refusalToAccept(caller, clock.instant()).isEmpty()
                        && invite.hasUseLeft(holders.size())
                        && holders.add(caller.id())
                ? Optional.of(new JoinCommand(CommandId.next(), caller.actor(), invite.terms()))
                : Optional.empty();
    }

    private void settleAll(List<String> inviteIds, Map<CommandId, Outcome> outcomes) {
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
