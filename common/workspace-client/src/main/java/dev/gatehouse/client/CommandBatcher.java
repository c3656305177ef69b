package dev.gatehouse.client;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.internal.Command;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.runtime.concurrent.SharedBatcher;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Takes concurrent requests through a command's three steps together: one transaction reserves them, one call decides
 * them, and one transaction settles them. A request that arrives alone is a batch of one. If a step gives up on a request
 * that shares its batch with other owners, the request goes on from that step in a batch of its own owner.
 *
 * @param <K> whom a request may hold up, such as a workspace
 * @param <Q> a request
 * @param <C> its command
 */
public final class CommandBatcher<K, Q, C extends Command> {
    private final SharedBatcher<K, Attempt, Attempt> batcher = new SharedBatcher<>(this::advance);
    private final CommandShares shares;
    private final Transactions transactions;
    private final Function<List<Q>, List<Optional<C>>> reserve;
    private final BiFunction<List<C>, Boolean, List<Decided>> decide;
    private final Consumer<Map<C, Outcome>> settle;

    CommandBatcher(
            CommandShares shares,
            Transactions transactions,
            Function<List<Q>, List<Optional<C>>> reserve,
            BiFunction<List<C>, Boolean, List<Decided>> decide,
            Consumer<Map<C, Outcome>> settle) {
        this.shares = shares;
        this.transactions = transactions;
        this.reserve = reserve;
        this.decide = decide;
        this.settle = settle;
    }

    /** See {@code Sql.tryBatch}. */
    interface Transactions {
        <T> Optional<T> tryBatch(boolean shared, Supplier<T> work);
    }

    private enum Stage {
        NEW,
        RESERVED,
        DECIDED,
        FINISHED
    }

    /** One request, and how far it has come. It is in one batch at a time. */
    private final class Attempt {
        final Q request;
        Stage stage = Stage.NEW;
        Optional<C> command = Optional.empty();
        Optional<Outcome> outcome = Optional.empty();

        Attempt(Q request) {
            this.request = request;
        }
    }

    /** Returns the outcome once it is settled, or empty if the request could not be reserved. */
    public Optional<Outcome> run(Origin origin, K owner, Q request) {
        return shares.call(origin, () -> batcher.call(owner, new Attempt(request)).outcome);
    }

    /** Does the same for a request that is so large that it would delay the others in a batch. */
    public Optional<Outcome> runAlone(Origin origin, Q request) {
        return shares.call(
                origin,
                () -> advance(List.of(new Attempt(request)), false).get(0).orElseThrow().outcome);
    }

    private List<Optional<Attempt>> advance(List<Attempt> batch, boolean shared) {
        // A command that is decided already must not wait for the lock that newer ones need, or fail with them.
        if (batch.stream().noneMatch(attempt -> attempt.stage == Stage.DECIDED)) {
            step(batch, Stage.NEW, attempts -> reserve(attempts, shared));
            step(batch, Stage.RESERVED, attempts -> decide(attempts, shared));
        }
        step(batch, Stage.DECIDED, attempts -> settle(attempts, shared));
        return batch.stream()
                .map(attempt -> Optional.of(attempt).filter(each -> each.stage == Stage.FINISHED))
                .toList();
    }

    private void step(List<Attempt> batch, Stage from, Consumer<List<Attempt>> step) {
        List<Attempt> due =
                batch.stream().filter(attempt -> attempt.stage == from).toList();
        if (!due.isEmpty()) {
            step.accept(due);
        }
    }

    private void reserve(List<Attempt> attempts, boolean shared) {
        List<Q> requests = attempts.stream().map(attempt -> attempt.request).toList();
        List<Optional<C>> commands =
                transactions.tryBatch(shared, () -> reserve.apply(requests)).orElse(List.of());
        for (int i = 0; i < commands.size(); i++) {
            attempts.get(i).command = commands.get(i);
            attempts.get(i).stage = commands.get(i).isPresent() ? Stage.RESERVED : Stage.FINISHED;
        }
    }

    private void decide(List<Attempt> attempts, boolean shared) {
        List<C> commands =
                attempts.stream().map(attempt -> attempt.command.orElseThrow()).toList();
        Map<CommandId, Outcome> outcomes =
                decide.apply(commands, shared).stream().collect(Collectors.toMap(Decided::id, Decided::outcome));
        for (Attempt attempt : attempts) {
            attempt.outcome = attempt.command.map(command -> outcomes.get(command.id()));
            attempt.stage = attempt.outcome.isPresent() ? Stage.DECIDED : Stage.RESERVED;
        }
    }

    private void settle(List<Attempt> attempts, boolean shared) {
        Map<C, Outcome> outcomes = new LinkedHashMap<>();
        attempts.forEach(attempt -> outcomes.put(attempt.command.orElseThrow(), attempt.outcome.orElseThrow()));
        transactions
                .tryBatch(shared, () -> {
                    settle.accept(outcomes);
                    return attempts;
                })
                .ifPresent(settled -> settled.forEach(attempt -> attempt.stage = Stage.FINISHED));
    }
}
