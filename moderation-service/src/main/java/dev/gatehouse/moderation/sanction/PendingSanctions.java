package dev.gatehouse.moderation.sanction;

import dev.gatehouse.common.client.PendingCommands;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.json.Json;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

@ApplicationScoped
class PendingSanctions implements PendingCommands {
    // In user order, so that two overlapping batches cannot deadlock.
    private static final String RESERVE = """
            INSERT INTO pending_command (scope, scope_id, kind, command_id, settle_after, user_id, intent)
            SELECT ?, ?, ?, ?, ?, * FROM unnest(?, ?) AS t (user_id, intent) ORDER BY t.user_id
            ON CONFLICT DO NOTHING
            """;

    private static final String FOR_TARGET =
            " FROM pending_command WHERE scope_id = ? AND user_id = ? AND scope = ? AND kind = ?";

    private final Ledger ledger;
    private final Sql sql;
    private final Json json;

    PendingSanctions(Ledger ledger, Sql sql, Json json) {
        this.ledger = ledger;
        this.sql = sql;
        this.json = json;
    }

    /** All or none: false if another command is pending for any of the targets. */
    @Transactional
    boolean reserve(CommandId id, List<Intent> intents, Instant settleAfter) {
        Sanction first = intents.get(0).sanction();
        int reserved = sql.update(
                RESERVE,
                first.venue().scope(),
                first.venue().scopeId(),
                first.kind(),
                id,
                settleAfter,
                intents.stream().map(intent -> intent.sanction().userId()).toList(),
                intents.stream().map(json::write).toList());
        if (reserved < intents.size()) {
            sql.update("DELETE FROM pending_command WHERE command_id = ?", id);
        }
        return reserved == intents.size();
    }

    boolean isPending(Venue venue, SanctionKind kind, UserId user) {
        return sql.any("SELECT" + FOR_TARGET, venue.scopeId(), user, venue.scope(), kind);
    }

    void drop(Sanction target) {
        sql.update(
                "DELETE" + FOR_TARGET,
                target.venue().scopeId(),
                target.userId(),
                target.venue().scope(),
                target.kind());
    }

    @Override
    @Transactional
    public void settle(Map<CommandId, Outcome> outcomes) {
        outcomes.forEach(this::settle);
    }

    private void settle(CommandId id, Outcome outcome) {
        Set<UserId> failed =
                outcome.failures().stream().map(Outcome.Failure::userId).collect(Collectors.toSet());
        List<Intent> intents = sql
                .list(
                        "DELETE FROM pending_command WHERE command_id = ? RETURNING intent",
                        row -> json.read(row.text("intent"), Intent.class),
                        id)
                .stream()
                .filter(intent ->
                        outcome.applied() && !failed.contains(intent.sanction().userId()))
                .sorted(Comparator.comparing(intent -> intent.sanction().id().value()))
                .toList();
        if (intents.isEmpty()) {
            return;
        }
        Intent first = intents.get(0);
        switch (first.operation()) {
            case IMPOSE -> ledger.impose(intents.stream().map(Intent::sanction).toList(), outcome.replaced());
            case LIFT ->
                ledger.end(Stage.LIFTED, first.actor(), List.of(first.sanction().id()), first.note());
        }
    }
}
