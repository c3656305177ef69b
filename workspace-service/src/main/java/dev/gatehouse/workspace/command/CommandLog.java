package dev.gatehouse.workspace.command;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SettledWatermark;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes commands idempotent by recording each outcome under its command's id. The first outcome to commit is final. */
@Singleton
public class CommandLog {
    private static final String WATERMARK = "(SELECT min(settled_below) FROM command_horizon)";
    /* An id below the watermark is not recorded, because it may have had an outcome that has since been pruned. */
    private static final String RECORD =
            "INSERT INTO command_outcome SELECT *, ?::timestamptz FROM unnest(?, ?) AS c (id, outcome) WHERE id COLLATE \"C\" >= "
                    + WATERMARK + " ON CONFLICT DO NOTHING RETURNING command_id";

    private final Sql sql;
    private final Json json;
    private final Clock clock;

    CommandLog(Sql sql, Json json, Clock clock) {
        this.sql = sql;
        this.json = json;
        this.clock = clock;
    }

    /** Runs the change and records its outcome in one transaction. The change refuses by throwing. */
    public Outcome execute(CommandId id, Supplier<Outcome> change) {
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                Outcome outcome = change.get();
                if (recordFirst(List.of(id), List.of(outcome)).isEmpty()) {
                    throw new AlreadyDecided();
                }
                return outcome;
            });
        } catch (ApiException refusal) {
            return recordOrRead(id, Outcome.refused(refusal));
        } catch (AlreadyDecided e) {
            return recorded(id);
        }
    }

    /**
     * Runs a batch of commands in one transaction, with a separate outcome for each.
     *
     * @param decide returns the outcomes and changes nothing. It may refuse all the commands by throwing
     * @param apply makes the changes for the commands that {@code decide} accepted and that had no earlier outcome
     */
    public Map<CommandId, Outcome> executeAll(
            List<CommandId> ids, Supplier<Map<CommandId, Outcome>> decide, Consumer<Map<CommandId, Outcome>> apply) {
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                Map<CommandId, Outcome> outcomes = new HashMap<>(decide.get());
                Set<CommandId> first = recordFirst(
                        ids,
                        ids.stream().map(id -> requireNonNull(outcomes.get(id))).toList());
                Map<CommandId, Outcome> applied = new HashMap<>(outcomes);
                applied.entrySet()
                        .removeIf(entry -> !first.contains(entry.getKey())
                                || !entry.getValue().applied());
                if (!applied.isEmpty()) {
                    apply.accept(applied);
                }
                outcomes.replaceAll((id, outcome) -> first.contains(id) ? outcome : recorded(id));
                return outcomes;
            });
        } catch (ApiException refusal) {
            return ids.stream()
                    .collect(Collectors.toMap(Function.identity(), id -> recordOrRead(id, Outcome.refused(refusal))));
        }
    }

    /** Records outcomes in the caller's transaction. Returns the commands that had none before, and so may be applied. */
    public Set<CommandId> recordNew(List<Decided> decided) {
        return recordFirst(
                decided.stream().map(Decided::id).toList(),
                decided.stream().map(Decided::outcome).toList());
    }

    /**
     * Returns the command's outcome. A command that has none is recorded as cancelled, so that it does nothing if it
     * arrives late.
     */
    Outcome resolve(CommandId id) {
        return recordOrRead(id, Outcome.CANCELLED);
    }

    void advance(SettledWatermark watermark) {
        sql.update(
                "UPDATE command_horizon SET settled_below = ? WHERE sender = ?",
                watermark.settledBelow(),
                watermark.sender());
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void pruneSettled() {
        Outages.tolerate(
                "The pruning of command outcomes",
                () -> sql.deleteInBatches("command_outcome", "command_id < " + WATERMARK));
    }

    private Outcome recordOrRead(CommandId id, Outcome outcome) {
        return recordFirst(List.of(id), List.of(outcome)).isEmpty() ? recorded(id) : outcome;
    }

    /**
     * Records the outcomes, and returns the ids that had none before. The insert waits for an uncommitted insert of the
     * same id, so only one of two concurrent transactions succeeds.
     */
    private Set<CommandId> recordFirst(List<CommandId> ids, List<Outcome> outcomes) {
        return Set.copyOf(sql.list(
                RECORD,
                row -> new CommandId(row.text("command_id")),
                clock.instant(),
                ids,
                outcomes.stream().map(outcome -> json.write(outcome.toStored())).toList()));
    }

    private Outcome recorded(CommandId id) {
        return sql.first(
                        "SELECT outcome FROM command_outcome WHERE command_id = ?",
                        row -> json.read(row.text("outcome"), Outcome.class),
                        id)
                .orElse(Outcome.CANCELLED);
    }

    /** Rolls back a change whose command was repeated or cancelled. */
    private static final class AlreadyDecided extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
