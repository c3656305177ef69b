package dev.gatehouse.system.fault;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Kills and freezes the stack's own processes, one fault at a time, and waits for each recovery. */
final class Faults {
    /* G4. */
    private static final long SETTLE_MS = 15_000;
    /* The short run gets the first few. Each later round is shuffled. */
    private static final List<Fault> ROUND = List.of(
            new Fault("KILL", "moderation-service"),
            new Fault("STOP", "workspace-service"),
            new Fault("KILL", "postgres"),
            new Fault("KILL", "invite-service"),
            new Fault("STOP", "kafka"),
            new Fault("KILL", "workspace-service"),
            new Fault("STOP", "moderation-service"),
            new Fault("KILL", "kafka"),
            new Fault("STOP", "postgres"),
            new Fault("KILL", "gateway"),
            new Fault("STOP", "invite-service"),
            new Fault("STOP", "gateway"));

    private final Stack stack = Stack.shared();
    private final Team canary = Team.create();
    private final List<Outage> outages = new ArrayList<>();
    private final Deque<Fault> deck = new ArrayDeque<>(ROUND);
    private final History history;
    private final Random random;

    private record Fault(String signal, String name) {}

    private record Outage(long from, long recovered) {}

    Faults(History history, long seed) {
        this.history = history;
        this.random = new Random(seed);
    }

    void strike() {
        if (deck.isEmpty()) {
            List<Fault> round = new ArrayList<>(ROUND);
            Collections.shuffle(round, random);
            deck.addAll(round);
        }
        Fault fault = deck.pop();
        List<JsonNode> replicas = stack.processes(fault.name());
        List<JsonNode> hit = random.nextInt(3) == 0 ? replicas : List.of(replicas.get(random.nextInt(replicas.size())));
        // On either side of every time-out.
        long frozenMs = random.nextInt(1000, 9000);
        long from = history.now();
        signal(fault.signal(), hit);
        if (fault.signal().equals("STOP")) {
            try {
                await().atMost(Stack.PATIENCE).until(() -> history.now() > from + frozenMs);
            } finally {
                signal("CONT", hit);
            }
        } else {
            await().atMost(Stack.PATIENCE).until(() -> Collections.disjoint(stack.processes(fault.name()), hit));
        }
        await().atMost(Stack.PATIENCE).pollInterval(Duration.ofMillis(500)).until(this::isWhole);
        outages.add(new Outage(from, history.now()));
        System.out.printf(
                Locale.ROOT,
                "Fault %d: %s %d of %s, whole again after %d ms, at %d answers%n",
                outages.size(),
                fault.signal(),
                hit.size(),
                fault.name(),
                history.now() - from,
                history.answered.get());
    }

    /** After this, a request that is in doubt may no longer take effect. */
    long deadline(Told told) {
        return SETTLE_MS
                + outages.stream()
                        .filter(outage -> outage.from() <= told.answered())
                        .mapToLong(Outage::recovered)
                        .reduce(told.answered(), Math::max);
    }

    private boolean isWhole() {
        String token = canary.owner().token();
        return stack.file().get("processes").valueStream().allMatch(Faults::listens)
                && Stream.of(stack.gateway(0), stack.gateway(1))
                        .allMatch(gateway -> Stream.of("members/list", "bans/list", "invites/list")
                                .allMatch(route -> Client.send(gateway + canary.path(route), token, Json.of())
                                                .join()
                                                .status()
                                        == 200));
    }

    private static boolean listens(JsonNode process) {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), process.get("port").asInt())) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }

    private static void signal(String signal, List<JsonNode> processes) {
        processes.forEach(process -> Shell.signal(signal, process.get("pid").asLong()));
    }
}
