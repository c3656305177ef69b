package dev.gatehouse.system.fault;

import static dev.gatehouse.system.fault.Fault.POSTGRES;
import static dev.gatehouse.system.fault.Fault.SWITCHOVER;
import static dev.gatehouse.system.fault.Fault.freeze;
import static dev.gatehouse.system.fault.Fault.kill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The faults of a run, in order. Each strike is one fault, or two that overlap. */
record FaultPlan(List<List<Fault>> strikes) {
    /* The short run gets the first three strikes. Each later round has the same faults, shuffled. */
    private static final List<List<Fault>> FIRST_ROUND = List.of(
            List.of(kill("moderation-service")),
            List.of(SWITCHOVER),
            List.of(freeze("workspace-service"), kill(POSTGRES)),
            List.of(SWITCHOVER, kill(POSTGRES)),
            List.of(kill("invite-service"), freeze("kafka")),
            List.of(SWITCHOVER, freeze(POSTGRES)),
            List.of(kill("workspace-service")),
            List.of(freeze("moderation-service")),
            List.of(kill("kafka"), kill("gateway")),
            List.of(freeze("invite-service")),
            List.of(freeze("gateway")));

    static FaultPlan of(int faults, long seed) {
        Random random = new Random(seed);
        List<List<Fault>> strikes = new ArrayList<>();
        int left = faults;
        for (List<List<Fault>> round = FIRST_ROUND; left > 0; round = shuffledRound(random)) {
            for (int i = 0; i < round.size() && left > 0; i++) {
                List<Fault> strike = round.get(i).stream().limit(left).toList();
                strikes.add(strike);
                left -= strike.size();
            }
        }
        return new FaultPlan(strikes);
    }

    List<Fault> faults() {
        return strikes.stream().flatMap(List::stream).toList();
    }

    long overlaps() {
        return strikes.stream().filter(strike -> strike.size() > 1).count();
    }

    private static List<List<Fault>> shuffledRound(Random random) {
        List<Fault> deck = new ArrayList<>(new FaultPlan(FIRST_ROUND).faults());
        Collections.shuffle(deck, random);
        List<List<Fault>> round = new ArrayList<>();
        while (!deck.isEmpty()) {
            Fault first = deck.remove(0);
            boolean overlaps = !deck.isEmpty() && random.nextBoolean() && first.leavesRoomFor(deck.get(0));
            round.add(overlaps ? List.of(first, deck.remove(0)) : List.of(first));
        }
        return round;
    }
}
