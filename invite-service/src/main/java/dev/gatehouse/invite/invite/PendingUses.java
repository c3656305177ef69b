package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.common.client.PendingCommands;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.event.InviteEvent;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.JoinCommand;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.outbox.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Uses that are reserved while workspace-service decides. Every step holds the invite's row lock. */
@ApplicationScoped
class PendingUses implements PendingCommands {
    private final InviteRepository invites;
    private final Outbox outbox;
    private final Sql sql;

    PendingUses(InviteRepository invites, Outbox outbox, Sql sql) {
        this.invites = invites;
        this.outbox = outbox;
        this.sql = sql;
    }

    private record Use(CommandId command, UserId user) {}

    /** Returns those that got a use: not a user who has an accept pending, nor any once pending accepts hold all that remain. */
    List<JoinCommand> reserve(Invite invite, List<JoinCommand> wanted, Instant settleAfter) {
        Set<UserId> holders = new HashSet<>(sql.list(
                "SELECT user_id FROM pending_command WHERE invite_id = ?", row -> row.user("user_id"), invite.id()));
        List<JoinCommand> reserved = new ArrayList<>();
        for (JoinCommand join : wanted) {
            if (invite.hasRoomBeside(holders.size()) && holders.add(join.actor().id())) {
                reserved.add(join);
            }
        }
        sql.update(
                "INSERT INTO pending_command (invite_id, settle_after, command_id, user_id) SELECT ?, ?, * FROM unnest(?, ?)",
                invite.id(),
                settleAfter,
                reserved.stream().map(JoinCommand::id).toList(),
                reserved.stream().map(join -> join.actor().id()).toList());
        return reserved;
    }

    /** The commands are all of one invite. */
    @Override
    @Transactional
    public void settle(Map<CommandId, Outcome> outcomes) {
        sql.first(
                        "SELECT invite_id FROM pending_command WHERE command_id = ANY (?)",
                        row -> row.text("invite_id"),
                        outcomes.keySet())
                .flatMap(invites::lock)
                .ifPresent(invite -> settle(invite, outcomes));
    }

    private void settle(Invite invite, Map<CommandId, Outcome> outcomes) {
        List<InviteEvent> accepted = new ArrayList<>();
        for (Use use : sql.list(
                "DELETE FROM pending_command WHERE command_id = ANY (?) RETURNING command_id, user_id",
                row -> new Use(new CommandId(row.text("command_id")), row.user("user_id")),
                outcomes.keySet())) {
            Outcome outcome = requireNonNull(outcomes.get(use.command()));
            if (outcome.applied()) {
                invite.countUse();
                accepted.add(invite.acceptedEvent(use.user(), requireNonNull(outcome.role())));
            }
        }
        outbox.append(EventType.INVITE_ACCEPTED, invite.terms().workspaceId(), accepted);
    }
}
