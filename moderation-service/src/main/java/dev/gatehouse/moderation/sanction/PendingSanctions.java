package dev.gatehouse.moderation.sanction;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.client.Commands;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SanctionCommand;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes the table {@code pending_command}, which has one row for each target of an unsettled command. */
@Singleton
class PendingSanctions {
    // Rows are inserted in key order, so that two overlapping reservations cannot deadlock.
    private static final String RESERVE = """
        INSERT INTO pending_command (settle_after, command_id, scope_id, user_id, scope, kind, intent)
            SELECT ?, * FROM unnest(?, ?, ?, ?, ?, ?) AS t (command_id, scope_id, user_id, scope, kind, intent)
            ORDER BY t.scope_id, t.user_id, t.command_id
            ON CONFLICT DO NOTHING RETURNING command_id
        """;

    private final Commands commands;
    private final Sql sql;
    private final Json json;
    private final IdempotencyKeys keys;

    PendingSanctions(Commands commands, Sql sql, Json json, IdempotencyKeys keys) {
        this.commands = commands;
        this.sql = sql;
        this.json = json;
        this.keys = keys;
    }

    /** The JSON in the column {@code intent}. Renaming a field needs a migration. */
    record StoredChange(
            PendingChange.Operation operation,
            UserId actor,
            Sanction sanction,
            @Nullable String note,
            @Nullable Boolean keepsReason,
            @Nullable SanctionEdit edit,
            @Nullable Boolean hasReceipt) {
        static StoredChange of(Reservation<?> reservation, Sanction sanction) {
            PendingChange change = reservation.change();
            LiftNote note = change.note();
            return new StoredChange(
                    change.operation(),
                    change.actor(),
                    sanction,
                    note == null ? null : note.text(),
                    (note == null || note.replacesReason()) ? null : Boolean.TRUE,
                    change.edit(),
                    reservation.claim() == null ? null : Boolean.TRUE);
        }

        PendingChange appliedTo(List<Sanction> sanctions) {
            return new PendingChange(
                    operation, actor, sanctions, note == null ? null : new LiftNote(note, keepsReason == null), edit);
        }
    }

    private record Target(CommandId command, StoredChange change) {
        Sanction sanction() {
            return change.sanction();
        }
    }

    /** Returns false, and reserves nothing, if another command is pending for any of the targets or has the key. */
    @Transactional
    <C extends SanctionCommand> boolean tryReserve(Reservation<C> reservation) {
        return reserveAll(List.of(reservation)).get(0).isPresent();
    }

    /** Does the same for several, in the caller's transaction. Returns the command of each that was reserved, in order. */
    <C extends SanctionCommand> List<Optional<C>> reserveAll(List<Reservation<C>> wanted) {
        List<Target> targets = new ArrayList<>();
        for (Reservation<C> reservation : wanted) {
            reservation
                    .change()
                    .sanctions()
                    .forEach(sanction ->
                            targets.add(new Target(reservation.id(), StoredChange.of(reservation, sanction))));
        }
        Map<CommandId, Long> inserted = sql
                .list(
                        RESERVE,
                        row -> new CommandId(row.text("command_id")),
                        commands.settleAfter(),
                        column(targets, Target::command),
                        column(targets, target -> target.sanction().scope().id()),
                        column(targets, target -> target.sanction().userId()),
                        column(targets, target -> target.sanction().scope().type()),
                        column(targets, target -> target.sanction().kind()),
                        column(targets, target -> json.write(target.change())))
                .stream()
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        List<CommandId> incomplete = wanted.stream()
                .filter(one -> inserted.getOrDefault(one.id(), 0L)
                                < one.change().sanctions().size()
                        || !tryClaim(one))
                .map(Reservation::id)
                .toList();
        if (!incomplete.isEmpty()) {
            sql.update("DELETE FROM pending_command WHERE command_id = ANY (?)", incomplete);
        }
        return wanted.stream()
                .map(one -> Optional.of(one.command()).filter(command -> !incomplete.contains(command.id())))
                .toList();
    }

    private boolean tryClaim(Reservation<?> reservation) {
        Receipt.Claim claim = reservation.claim();
        return claim == null || keys.tryStore(claim.key(), claim.receipt(), reservation.id());
    }

    /** Deletes the commands' rows, and settles their receipts. For each command that was applied, returns its change for the targets that it reached. */
    Map<CommandId, PendingChange> release(List<Decided> decided) {
        Map<CommandId, List<StoredChange>> rows = sql
                .list(
                        "DELETE FROM pending_command WHERE command_id = ANY (?) RETURNING command_id, intent",
                        row -> new Target(
                                new CommandId(row.text("command_id")),
                                json.read(row.text("intent"), StoredChange.class)),
                        column(decided, Decided::id))
                .stream()
                .collect(Collectors.groupingBy(
                        Target::command, Collectors.mapping(Target::change, Collectors.toList())));
        Map<CommandId, PendingChange> changes = new HashMap<>();
        for (Decided command : decided) {
            List<StoredChange> own = rows.getOrDefault(command.id(), List.of());
            appliedPart(own, command.outcome()).ifPresent(change -> changes.put(command.id(), change));
            if (own.stream().anyMatch(row -> row.hasReceipt() != null)) {
                keys.settle(command.id(), Receipt.class, receipt -> receipt.keptAfter(command.outcome()));
            }
        }
        return changes;
    }

    private static Optional<PendingChange> appliedPart(List<StoredChange> rows, Outcome outcome) {
        Set<UserId> failed = outcome.refusedTargets();
        List<Sanction> applied = rows.stream()
                .map(StoredChange::sanction)
                .filter(sanction -> outcome.applied() && !failed.contains(sanction.userId()))
                .sorted(Comparator.comparing(sanction -> sanction.id().value()))
                .toList();
        // A command's rows were all written from one PendingChange, so any of them has its operation, actor and note.
        return rows.stream().findAny().filter(row -> !applied.isEmpty()).map(row -> row.appliedTo(applied));
    }

    boolean isPending(CommandId command) {
        return sql.any("SELECT FROM pending_command WHERE command_id = ? LIMIT 1", command);
    }

    boolean isPending(Scope scope, SanctionKind kind, UserId user) {
        return isAnyPending(scope, kind, List.of(user));
    }

    boolean isAnyPending(Scope scope, SanctionKind kind, List<UserId> users) {
        return sql.any(
                "SELECT FROM unnest(?) AS u (id), LATERAL (SELECT FROM pending_command WHERE scope_id = ? AND user_id = u.id AND scope = ? AND kind = ? OFFSET 0) p LIMIT 1",
                users,
                scope.id(),
                scope.type(),
                kind);
    }

    void drop(Sanction target) {
        sql.update(
                "DELETE FROM pending_command WHERE scope_id = ? AND user_id = ? AND scope = ? AND kind = ?",
                target.scope().id(),
                target.userId(),
                target.scope().type(),
                target.kind());
    }
}
