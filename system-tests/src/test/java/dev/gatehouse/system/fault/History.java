package dev.gatehouse.system.fault;

import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Sends the clients' requests to the gateways in rotation, and records each response. */
final class History {
    final Queue<Told> told = new ConcurrentLinkedQueue<>();
    final Queue<Arena.Request> inDoubt = new ConcurrentLinkedQueue<>();
    final Queue<String> serverErrors = new ConcurrentLinkedQueue<>();
    /** The events that 200 responses have promised, each as an event name and the id of a ban or invite. */
    final Queue<String> promisedEvents = new ConcurrentLinkedQueue<>();

    final Reviews reviews = new Reviews(this);
    final Tally writes = new Tally();
    final Tally reads = new Tally();

    private final List<String> gateways =
            List.of(Stack.shared().gateway(0), Stack.shared().gateway(1));
    private final AtomicInteger turn = new AtomicInteger();
    private final long start = System.nanoTime();

    long now() {
        return Duration.ofNanos(System.nanoTime() - start).toMillis();
    }

    long answered() {
        return writes.answered() + reads.answered();
    }

    CompletableFuture<Client.Answer> write(Arena.Request request) {
        return send(request, writes);
    }

    CompletableFuture<Client.Answer> read(Arena.Request request) {
        return send(request, reads);
    }

    private CompletableFuture<Client.Answer> send(Arena.Request request, Tally tally) {
        String gateway = gateways.get(Math.floorMod(turn.getAndIncrement(), gateways.size()));
        return Client.send(gateway + request.path(), request.caller().token(), request.body())
                .thenApply(answer -> {
                    if (answer.isInDoubt()) {
                        inDoubt.add(request);
                    } else if (answer.status() >= 500 || answer.status() == 401) {
                        serverErrors.add(request.path() + " " + answer);
                    }
                    tally.count(answer);
                    return answer;
                });
    }

    CompletableFuture<Client.Answer> act(Arena arena, Act act, User user) {
        long sent = now();
        Tally tally = Act.QUESTIONS.contains(act) ? reads : writes;
        return send(arena.request(act, user), tally).thenApply(answer -> {
            boolean denied = answer.body().contains("\"decision\":false");
            note(user, act, answer.isInDoubt() ? Told.IN_DOUBT : denied ? 403 : answer.status(), sent);
            return answer;
        });
    }

    void note(User user, Act act, int status, long sent) {
        told.add(new Told(user.id(), act, status, sent, now()));
    }
}
