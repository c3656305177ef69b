package dev.gatehouse.moderation.sanction;

import dev.gatehouse.client.Commands;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps each {@link Decision} whose command is unsettled, as one more row of that command in {@code pending_command}. The
 * row's key lets one decision at a time be pending for a case or an appeal. */
@Singleton
public class PendingDecisions {
    private static final String ROW = " FROM pending_command WHERE scope_id = ? AND user_id = ? AND scope = 'DECISION'";

    private final Commands commands;
    private final Sql sql;
    private final Json json;

    PendingDecisions(Commands commands, Sql sql, Json json) {
        this.commands = commands;
        this.sql = sql;
        this.json = json;
    }

    /** The JSON in the column {@code intent}. One of its fields is set. */
    record Stored(
            Decision.@Nullable OnCase onCase,
            Decision.@Nullable OnAppeal onAppeal,
            Decision.@Nullable OnErasure onErasure) {}

    /** Forgets a decision that a restored database has as pending, and that was settled after the backup. */
    public void drop(String id, UserId user) {
        sql.update("DELETE" + ROW, id, user);
    }

    boolean isPending(Decision decision) {
        return sql.any("SELECT" + ROW, decision.id(), decision.userId());
    }

    void reserve(CommandId command, Decision decision) {
        Stored stored = new Stored(
                decision instanceof Decision.OnCase onCase ? onCase : null,
                decision instanceof Decision.OnAppeal onAppeal ? onAppeal : null,
                decision instanceof Decision.OnErasure onErasure ? onErasure : null);
        sql.update(
                "INSERT INTO pending_command (scope, kind, scope_id, user_id, command_id, intent, settle_after) VALUES ('DECISION', '', ?, ?, ?, ?, ?)",
                decision.id(),
                decision.userId(),
                command,
                json.write(stored),
                commands.settleAfter());
    }

    /** Deletes and returns the command's decision, if it has one. */
    Optional<Decision> release(CommandId command) {
        return sql.first(
                        "DELETE FROM pending_command WHERE command_id = ? AND (scope = 'DECISION') IS TRUE RETURNING intent",
                        row -> json.read(row.text("intent"), Stored.class),
                        command)
                .flatMap(stored -> Stream.<Decision>of(stored.onCase(), stored.onAppeal(), stored.onErasure())
                        .filter(Objects::nonNull)
                        .findAny());
    }
}
