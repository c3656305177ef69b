package dev.gatehouse.system.fault;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Injects one or two faults into the stack's processes, and waits for each recovery. */
final class Faults {
    /* Guarantee G4: a request that failed half-way settles within this time after recovery. */
    private static final long SETTLE_MS = 15_000;
    private static final long ADDRESS_LATE_MS = 5000;
    /* A killed process takes at least this long to come back. */
    private static final long DEAD_MS = 1000;
    /* Four services may have to start at once, and again if their database was away. */
    private static final Duration RECOVERY_LIMIT = Duration.ofMinutes(4);

    private final Stack stack = Stack.shared();
    private final List<Outage> outages = new ArrayList<>();
    private final History history;
    private final DatabasePair database;
    private final Canary canary;
    private final Random random;

    /** An active fault. At the time {@code until}, running {@code end} removes its cause. */
    private record Struck(String description, long until, Runnable end) {}

    /** Faults that overlap make one outage, since the stack does not recover between them. */
    private record Outage(long from, long recovered) {}

    Faults(History history, DatabasePair database, Canary canary, long seed) {
        this.history = history;
        this.database = database;
        this.canary = canary;
        this.random = new Random(seed);
    }

    /** Injects the faults. A second fault starts at a random moment while the first is active. */
    void strike(List<Fault> faults) {
        long from = history.now();
        List<String> descriptions = new ArrayList<>();
        Queue<Struck> on = new PriorityQueue<>(Comparator.comparingLong(Struck::until));
        try {
            for (Fault fault : faults) {
                if (!on.isEmpty()) {
                    long now = history.now();
                    pauseUntil(
                            now + (long) (random.nextDouble() * 0.8 * (on.peek().until() - now)));
                }
                Struck struck = begin(fault);
                on.add(struck);
                descriptions.add(struck.description());
            }
            while (!on.isEmpty()) {
                pauseUntil(on.peek().until());
                on.remove().end().run();
            }
        } finally {
            on.forEach(struck -> struck.end().run());
        }
        awaitWhole();
        outages.add(new Outage(from, history.now()));
        System.out.printf(
                Locale.ROOT,
                "Strike %d at %d s: %s. Whole again after %d ms, at %d answers%n",
                outages.size(),
                from / 1000,
                String.join(", and meanwhile ", descriptions),
                history.now() - from,
                history.answered());
        // This wait comes after the outage is recorded, so that writes which recover late do not extend any deadline.
        canary.awaitWrites();
    }

    void awaitWhole() {
        await("a whole stack")
                .atMost(RECOVERY_LIMIT)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(250))
                .until(() -> canary.isServed() && database.isSynchronous());
    }

    /** Returns the time after which a request in doubt must no longer take effect. */
    long deadline(Told told) {
        return SETTLE_MS
                + outages.stream()
                        .filter(outage -> outage.from() <= told.answered())
                        .mapToLong(Outage::recovered)
                        .reduce(told.answered(), Math::max);
    }

    private Struck begin(Fault fault) {
        if (fault.kind() == Fault.Kind.SWITCHOVER) {
            database.switchOver();
            return new Struck(fault.toString(), history.now() + ADDRESS_LATE_MS, database::moveAddress);
        }
        return fault.target().equals(Fault.POSTGRES) ? beginOnDatabase(fault) : beginOnSupervised(fault);
    }

    private Struck beginOnDatabase(Fault fault) {
        List<DatabaseServer> hit = oneOrAll(database.servers());
        String description =
                fault + (hit.size() > 1 ? " (both)" : database.isPrimary(hit.get(0)) ? " (primary)" : " (standby)");
        if (fault.kind() == Fault.Kind.KILL) {
            hit.forEach(server -> server.signal("KILL"));
            return new Struck(description, history.now() + DEAD_MS, () -> hit.forEach(DatabaseServer::start));
        }
        hit.forEach(server -> server.signal("STOP"));
        return new Struck(description, thawTime(), () -> hit.forEach(server -> server.signal("CONT")));
    }

    private Struck beginOnSupervised(Fault fault) {
        List<JsonNode> replicas = stack.processes(fault.target());
        List<JsonNode> hit = oneOrAll(replicas);
        String description = fault + " (" + hit.size() + " of " + replicas.size() + ")";
        if (fault.kind() == Fault.Kind.KILL) {
            signal("KILL", hit);
            return new Struck(description, history.now() + DEAD_MS, () -> awaitRestart(fault.target(), hit));
        }
        signal("STOP", hit);
        return new Struck(description, thawTime(), () -> signal("CONT", hit));
    }

    private void awaitRestart(String name, List<JsonNode> killed) {
        await().atMost(Stack.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> Collections.disjoint(stack.processes(name), killed));
    }

    private <T> List<T> oneOrAll(List<T> replicas) {
        return random.nextInt(3) == 0 ? replicas : List.of(replicas.get(random.nextInt(replicas.size())));
    }

    /** Picks when a freeze ends. The range includes freezes both shorter and longer than the time-outs. */
    private long thawTime() {
        return history.now() + random.nextInt(1000, 9000);
    }

    private void pauseUntil(long time) {
        while (history.now() < time) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(time - history.now()));
        }
    }

    private static void signal(String signal, List<JsonNode> processes) {
        processes.forEach(process -> Shell.signal(signal, process.get("pid").asLong()));
    }
}
