package dev.gatehouse.kit.idempotency;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.runtime.json.Json;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stores each key with its request's result, in the transaction of the change. Callers check rights first, also for a repeat. */
@Singleton
public class IdempotencyKeys {
    private final Sql sql;
    private final Json json;
    private final Clock clock;
    private final KeyPruning pruning;

    IdempotencyKeys(Sql sql, Json json, Clock clock, KeyPruning pruning) {
        this.sql = sql;
        this.json = json;
        this.clock = clock;
        this.pruning = pruning;
    }

    /** What an earlier request with the same key left. While {@code pendingCommand} is set, its result is not final. */
    public record Earlier<T>(T result, @Nullable CommandId pendingCommand) {}

    /**
     * Makes the change and stores its result, or returns the result of an earlier request with this key. Call it in the
     * change's transaction. If the change throws, nothing is stored.
     */
    public <T extends Record> T once(@Nullable IdempotencyKey key, Class<T> type, Supplier<T> change) {
        if (key == null) {
            return change.get();
        }
        // A repeat that arrives while the first request is running waits here for its commit.
        sql.lock("idempotency", key.id());
        return find(key, type).map(Earlier::result).orElseGet(() -> {
            T result = change.get();
            tryStore(key, result, null);
            return result;
        });
    }

    /** Does the same for a change that has no result. */
    public void once(@Nullable IdempotencyKey key, Runnable change) {
        once(key, Success.class, () -> {
            change.run();
            return Success.OK;
        });
    }

    /** Throws if the key was used with another body. */
    public <T extends Record> Optional<Earlier<T>> find(IdempotencyKey key, Class<T> type) {
        return sql.first(
                "SELECT request_hash, result, command_id FROM idempotency_key WHERE id = ?",
                row -> {
                    if (row.text("request_hash").isEmpty()) {
                        throw Reason.IDEMPOTENCY_MISMATCH.because(
                                "The request with this Idempotency-Key was served, but its answer named a user who has since been erased.");
                    }
                    if (!row.text("request_hash").equals(key.requestHash())) {
                        throw Reason.IDEMPOTENCY_MISMATCH.because(
                                "This Idempotency-Key was used with another body. Send a new key with a new request.");
                    }
                    String command = row.textOrNull("command_id");
                    return new Earlier<>(
                            json.read(row.text("result"), type), command == null ? null : new CommandId(command));
                },
                key.id());
    }

    /** Answers a repeat whose new attempt was refused for something other than the caller's rights. Throws the refusal if it is no repeat. */
    public <T extends Record> T earlierOrThrow(@Nullable IdempotencyKey key, Class<T> type, ApiException refusal) {
        return Optional.ofNullable(key)
                .flatMap(given -> find(given, type))
                .orElseThrow(() -> refusal)
                .result();
    }

    /** Returns false if the key is taken. With a command, the result counts only after {@link #settle}. */
    public boolean tryStore(IdempotencyKey key, Record result, @Nullable CommandId command) {
        StoredAnswer answer = StoredAnswer.of(result, json);
        pruning.noteStored(key.caller(), answer.text());
        return sql.update(
                        "INSERT INTO idempotency_key (id, user_id, request_hash, result, named, address_hash, command_id, created_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        key.id(),
                        key.caller().id(),
                        key.requestHash(),
                        answer.text(),
                        answer.named(),
                        answer.addressHash(),
                        command,
                        clock.instant())
                > 0;
    }

    /** Replaces the result that a command reserved with its real one. If that is empty, the key is free again. */
    public <T extends Record> void settle(CommandId command, Class<T> type, Function<T, Optional<T>> real) {
        sql.first(
                        "SELECT result FROM idempotency_key WHERE command_id = ?",
                        row -> json.read(row.text("result"), type),
                        command)
                .flatMap(real)
                .map(result -> StoredAnswer.of(result, json))
                .ifPresentOrElse(
                        answer -> sql.update(
                                "UPDATE idempotency_key SET result = ?, named = ?, command_id = NULL WHERE command_id = ?",
                                answer.text(),
                                answer.named(),
                                command),
                        () -> sql.update("DELETE FROM idempotency_key WHERE command_id = ?", command));
    }
}
