package dev.gatehouse.moderation.sanction;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.client.Commands;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes the table {@code pending_command}, which has one row for each target of an unsettled command. */
@Singleton
class PendingSanctions {
    // Rows are inserted in key order, so that two overlapping reservations cannot deadlock.
    private static final String RESERVE = """
        INSERT INTO pending_command (command_id, settle_after, scope_id, user_id, scope, kind, intent)
        SELECT ?, ?, * FROM unnest(?, ?, ?, ?, ?) AS t (scope_id, user_id, scope, kind, intent)
        ORDER BY t.scope_id, t.user_id
        ON CONFLICT DO NOTHING
        """;
    private static final String FOR_TARGET =
            " FROM pending_command WHERE scope_id = ? AND user_id = ? AND scope = ? AND kind = ?";

    private final Commands commands;
    private final Sql sql;
    private final Json json;

    PendingSanctions(Commands commands, Sql sql, Json json) {
        this.commands = commands;
        this.sql = sql;
        this.json = json;
    }

    /** The JSON in the column {@code intent}. Pods of other releases read it too, so its fields keep their names. */
    record StoredChange(
            PendingChange.Operation operation,
            UserId actor,
            Sanction sanction,
            @Nullable String note) {}

    /**
     * Reserves all the targets for the command. Returns false, and reserves none, if another command is pending for any
     * of them.
     */
    @Transactional
    boolean reserve(CommandId id, PendingChange change) {
        List<Sanction> sanctions = change.sanctions();
        int reserved = sql.update(
                RESERVE,
                id,
                commands.settleAfter(),
                column(sanctions, sanction -> sanction.scope().id()),
                column(sanctions, Sanction::userId),
                column(sanctions, sanction -> sanction.scope().type()),
                column(sanctions, Sanction::kind),
                column(
                        sanctions,
                        sanction -> json.write(
                                new StoredChange(change.operation(), change.actor(), sanction, change.note()))));
        if (reserved < sanctions.size()) {
            sql.update("DELETE FROM pending_command WHERE command_id = ?", id);
        }
        return reserved == sanctions.size();
    }

    /**
     * Deletes the command's rows. Returns the change for the targets that it was applied to, or empty if there are
     * none.
     */
    Optional<PendingChange> release(CommandId id, Outcome outcome) {
        Set<UserId> failed =
                outcome.failures().stream().map(Outcome.Failure::userId).collect(Collectors.toSet());
        List<StoredChange> applied = sql
                .list(
                        "DELETE FROM pending_command WHERE command_id = ? RETURNING intent",
                        row -> json.read(row.text("intent"), StoredChange.class),
                        id)
                .stream()
                .filter(row ->
                        outcome.applied() && !failed.contains(row.sanction().userId()))
                .sorted(Comparator.comparing(row -> row.sanction().id().value()))
                .toList();
        // All rows of a command come from one PendingChange, so they have the same operation, actor and note.
        return applied.stream()
                .findAny()
                .map(row -> new PendingChange(
                        row.operation(),
                        row.actor(),
                        applied.stream().map(StoredChange::sanction).toList(),
                        row.note()));
    }

    boolean isPending(Scope scope, SanctionKind kind, UserId user) {
        return sql.any("SELECT" + FOR_TARGET, scope.id(), user, scope.type(), kind);
    }

    void drop(Sanction target) {
        sql.update(
                "DELETE" + FOR_TARGET,
                target.scope().id(),
                target.userId(),
                target.scope().type(),
                target.kind());
    }
}
