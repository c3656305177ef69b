package dev.gatehouse.workspace.command;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.internal.Command;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SettledWatermark;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.json.Json;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Makes commands idempotent by recording each outcome under its command's id. The first outcome to commit is final. */
@Singleton
public class CommandLog {
    private static final String WATERMARK = "(SELECT min(settled_below) FROM command_watermark)";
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
    public Outcome execute(Command command, Supplier<Outcome> change) {
        return executeAll(List.of(command), false, () -> List.of(new Decided(command.id(), change.get())))
                .get(0)
                .outcome();
    }

    /**
     * Runs a change for several commands, and records their outcomes in the same transaction. Returns the commands that
     * have an outcome. The others are unchanged, and their sender sends them again.
     *
     * @param shared whether the commands are of several workspaces, none of which may hold up the others
     * @param change returns the commands that it decided. It refuses all of one workspace's commands by throwing
     */
    public List<Decided> executeAll(List<? extends Command> commands, boolean shared, Supplier<List<Decided>> change) {
        List<CommandId> ids = commands.stream().map(Command::id).toList();
        try {
            return sql.tryBatch(shared, () -> {
                        List<Decided> decided = change.get();
                        Set<CommandId> first = recordFirst(decided);
                        if (first.size() < decided.size()) {
                            throw new AlreadyDecided(decided.stream()
                                    .map(Decided::id)
                                    .filter(id -> !first.contains(id))
                                    .toList());
                        }
                        return decided;
                    })
                    .orElse(List.of());
        } catch (ApiException refusal) {
            return ids.stream()
                    .map(id -> new Decided(id, recordOrRead(id, Outcome.refused(refusal))))
                    .toList();
        } catch (AlreadyDecided e) {
            return e.commands.stream().map(id -> new Decided(id, recorded(id))).toList();
        }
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
                "UPDATE command_watermark SET settled_below = ? WHERE sender = ?",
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
        return recordFirst(List.of(new Decided(id, outcome))).isEmpty() ? recorded(id) : outcome;
    }

    /**
     * Records the outcomes, and returns the ids that had none before. The insert waits for an uncommitted insert of the
     * same id, so only one of two concurrent transactions succeeds.
     */
    private Set<CommandId> recordFirst(List<Decided> decided) {
        return Set.copyOf(sql.list(
                RECORD,
                row -> new CommandId(row.text("command_id")),
                clock.instant(),
                column(decided, Decided::id),
                column(decided, command -> json.write(command.outcome().toStored()))));
    }

    private Outcome recorded(CommandId id) {
        return sql.first(
                        "SELECT outcome FROM command_outcome WHERE command_id = ?",
                        row -> json.read(row.text("outcome"), Outcome.class),
                        id)
                .orElse(Outcome.CANCELLED);
    }

    /** Rolls back a change, because some of its commands were repeated or cancelled. */
    private static final class AlreadyDecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient List<CommandId> commands;

        AlreadyDecided(List<CommandId> commands) {
            super("A command was repeated or cancelled");
            this.commands = commands;
        }
    }
}
