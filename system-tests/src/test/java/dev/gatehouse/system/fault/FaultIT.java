package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Late;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs concurrent clients through kills, freezes and database switchovers. docs/reliability.md has the long run. */
@Order(Order.DEFAULT + 1)
@Late
class FaultIT {
    static final int SHORT_RUN_FAULTS = 4;

    private static final long SEED = Long.getLong("gatehouse.fault.seed", 1);
    private static final int OPERATIONS = Integer.getInteger("gatehouse.fault.operations", 2000);
    private static final int FAULTS = Integer.getInteger("gatehouse.fault.faults", SHORT_RUN_FAULTS);
    private static final int CLIENTS = 8;
    private static final int ARENAS = 3;
    private static final int USERS = 20;
    /* Wait for this many responses after each recovery, so that every fault hits a busy stack. */
    private static final int ANSWERS_BETWEEN_STRIKES = 300;

    private final History history = new History();
    private final FaultPlan plan = FaultPlan.of(FAULTS, SEED);
    private final Canary canary = new Canary();
    private final DatabasePair database = new DatabasePair();
    private final Faults faults = new Faults(history, database, canary, SEED);
    private final List<Arena> arenas =
            Stream.generate(() -> Arena.create(USERS)).limit(ARENAS).toList();
    private final List<Crowd> clients = IntStream.range(0, CLIENTS)
            .mapToObj(i -> new Crowd(arenas, history, SEED * 100 + i))
            .toList();

    @BeforeEach
    void replicateTheDatabase() throws IOException, InterruptedException {
        database.takeOver();
        faults.awaitWhole();
        canary.awaitWrites();
    }

    @AfterEach
    void giveTheDatabaseBack() {
        database.close();
        await().atMost(Stack.PATIENCE).until(canary::isServed);
        canary.awaitWrites();
    }

    @Test
    @Timeout(value = 6, unit = TimeUnit.HOURS)
    void theGuaranteesHold() {
        System.out.println("Fault run with seed " + SEED);
        run();
        printCounts();
        assertThat(history.serverErrors).isEmpty();
        // Each request in doubt is sent again. If its command were still pending, the repeat would get a 503.
        List<Arena.Request> repeats = history.inDoubt.stream()
                .distinct()
                .filter(request ->
                        request.path().matches(".*/(accept|(bans|timeouts)/(create|remove|bulk-create)|ban|unban)"))
                .toList();
        check();
        for (Arena.Request repeat : repeats) {
            assertThat(history.write(repeat).join().isInDoubt())
                    .as("%s %s is still pending", repeat.path(), repeat.body())
                    .isFalse();
        }
        assertThat(history.serverErrors).isEmpty();
        System.out.println("No violation, after " + history.now() / 1000 + " s");
    }

    private void run() {
        AtomicBoolean running = new AtomicBoolean(true);
        ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
        List<CompletableFuture<Void>> work = clients.stream()
                .map(client -> CompletableFuture.runAsync(() -> client.run(running::get), threads))
                .toList();
        try {
            int struck = 0;
            for (List<Fault> strike : plan.strikes()) {
                awaitAnswers((long) OPERATIONS * (struck + 1) / (FAULTS + 1));
                faults.strike(strike);
                struck += strike.size();
            }
            awaitAnswers(OPERATIONS);
        } finally {
            running.set(false);
            threads.shutdown();
        }
        work.forEach(CompletableFuture::join);
    }

    private void awaitAnswers(long total) {
        long due = Math.max(total, history.answered() + ANSWERS_BETWEEN_STRIKES);
        await().atMost(Duration.ofMinutes(15)).until(() -> history.answered() >= due);
    }

    private void printCounts() {
        System.out.println(history.answered() + " operations answered in " + history.now() / 1000 + " s");
        System.out.println("Writes: " + history.writes);
        System.out.println("Reads: " + history.reads);
        System.out.println(FAULTS + " faults: " + countBy(Fault::kind) + ", overlapping pairs: " + plan.overlaps());
        System.out.println("Faults by process: " + countBy(Fault::toString));
    }

    private <K extends Comparable<K>> Map<K, Long> countBy(Function<Fault, K> key) {
        return plan.faults().stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.counting()));
    }

    private void check() {
        clients.forEach(client -> Agreement.of(client.duel, List.of()));
        Set<String> published = new HashSet<>();
        Map<String, List<Told>> byUser = history.told.stream()
                .sorted(Comparator.comparingLong(Told::sent))
                .collect(Collectors.groupingBy(Told::user));
        for (Arena arena : arenas) {
            // The brief bans must be over first.
            await().atMost(Stack.PATIENCE)
                    .until(() -> Team.ROOT.walk(arena.team().path("bans/list"), "bans", Json.of()).stream()
                            .noneMatch(ban -> ban.has("expires_at")));
            Replayed replayed = Agreement.of(arena.team(), arena.users());
            replayed.events.forEach(event -> published.add(Replayed.name(event) + " "
                    + event.at("/data/sanction_id")
                            .asText(event.at("/data/invite_id").asText())));
            for (User user : arena.users()) {
                List<Told> told = byUser.getOrDefault(user.id(), List.of());
                Rights last = replayed.rights.getOrDefault(user.id(), Rights.OUTSIDER);
                assertThat(Linearizability.violation(told, Rights.OUTSIDER.as("member"), last, faults::deadline))
                        .isEmpty();
                assertEachChangeHasOneEvent(user, told, replayed);
            }
        }
        assertThat(history.reviews.check()).as("cases").isPositive();
        assertThat(history.promisedEvents)
                .filteredOn(promised -> !published.contains(promised))
                .isEmpty();
        System.out.println("Changes acknowledged: "
                + history.told.stream()
                        .filter(told -> told.status() == 200 && !Act.QUESTIONS.contains(told.act()))
                        .collect(Collectors.groupingBy(Told::act, TreeMap::new, Collectors.counting())));
    }

    private static void assertEachChangeHasOneEvent(User user, List<Told> history, Replayed replayed) {
        List<String> events = replayed.events.stream()
                .filter(event -> event.at("/data/user_id").asText().equals(user.id()))
                .map(Replayed::fullName)
                .toList();
        for (Act act : Act.values()) {
            List<Told> told = history.stream().filter(one -> one.act() == act).toList();
            long acknowledged = told.stream().filter(one -> one.status() == 200).count();
            act.event()
                    .ifPresent(name -> assertThat((long) Collections.frequency(events, name))
                            .as("%s of %s", name, user.id())
                            .isBetween(
                                    acknowledged,
                                    acknowledged
                                            + told.stream()
                                                    .filter(Told::isInDoubt)
                                                    .count()));
        }
    }
}
