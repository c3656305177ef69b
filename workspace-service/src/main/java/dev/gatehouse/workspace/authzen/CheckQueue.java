package dev.gatehouse.workspace.authzen;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.runtime.operation.WorkerLiveness;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Decides single access checks on threads of their own, so that a check needs no worker thread. Each thread takes all the
 * checks that are waiting, and only then reads the database, so no answer is older than its question.
 */
@Singleton
class CheckQueue {
    private static final int CAPACITY = 1000;
    private static final int MAX_BATCH = 200;
    private static final Comparator<Actor> OLDEST_TOKEN_FIRST =
            Comparator.comparing(asker -> requireNonNullElse(asker.issuedAt(), Instant.MIN));

    private final BlockingQueue<Waiting> waiting = new ArrayBlockingQueue<>(CAPACITY);
    private final List<Thread> threads = IntStream.range(
                    0, Math.max(1, Runtime.getRuntime().availableProcessors() / 2))
            .mapToObj(number -> new Thread(this::decideUntilStopped, "access-checks-" + number))
            .toList();
    private final Evaluator evaluator;
    private final WorkerLiveness liveness;

    CheckQueue(Evaluator evaluator, WorkerLiveness liveness) {
        this.evaluator = evaluator;
        this.liveness = liveness;
    }

    private record Waiting(Actor asker, Evaluation evaluation, CompletableFuture<Decision> decision) {}

    void start(@Observes StartupEvent event) {
        threads.forEach(liveness::start);
    }

    void stop(@Observes ShutdownEvent event) {
        threads.forEach(Thread::interrupt);
    }

    /** The check must be about someone else. It may fail because another token of the same asker was refused. */
    CompletableFuture<Decision> decide(Actor asker, Evaluation evaluation) {
        Waiting check = new Waiting(asker, evaluation, new CompletableFuture<>());
        return waiting.offer(check)
                ? check.decision()
                : CompletableFuture.failedFuture(ApiException.overloaded(ThisModule.name()));
    }

    private void decideUntilStopped() {
        try {
            while (true) {
                List<Waiting> batch = new ArrayList<>(List.of(waiting.take()));
                waiting.drainTo(batch, MAX_BATCH - 1);
                batch.stream()
                        .collect(Collectors.groupingBy(check -> withoutIssueTime(check.asker())))
                        .values()
                        .forEach(this::decideAll);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Actor withoutIssueTime(Actor asker) {
        return new Actor(asker.id(), asker.platformAdmin(), asker.platformService());
    }

    /**
     * Each pod of a chat server has its own token, and all of them share a query. It asks as the oldest token: if that one's
     * roles have not been revoked, no newer one's have.
     */
    private void decideAll(List<Waiting> checks) {
        Actor asker =
                checks.stream().map(Waiting::asker).min(OLDEST_TOKEN_FIRST).orElseThrow();
        try {
            List<Decision> decisions = evaluator.decide(
                    asker, checks.stream().map(Waiting::evaluation).toList());
            for (int i = 0; i < checks.size(); i++) {
                checks.get(i).decision().complete(decisions.get(i));
            }
        } catch (RuntimeException e) {
            checks.forEach(check -> check.decision().completeExceptionally(e));
        }
    }
}
