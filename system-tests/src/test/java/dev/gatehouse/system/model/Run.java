package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Reply;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One seed's sequence of steps, played on the model and the stack together. */
final class Run {
    private static final int CANDIDATES = 60;

    /** The route of each step that succeeded. */
    final List<String> successes = new ArrayList<>();

    final List<String> trace = new ArrayList<>();

    private final long seed;
    private final World world = new World();
    private final Dice dice;
    private final Deque<Route> deck = new ArrayDeque<>();

    Run(long seed) {
        this.seed = seed;
        this.dice = new Dice(world, seed);
    }

    void play(int steps) {
        try {
            while (trace.size() < steps) {
                playNext();
            }
            compare();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Seed %d failed: %s%nRepeat it with -Dgatehouse.model.seed=%d -Dgatehouse.model.runs=1 -Dgatehouse.model.steps=%d%n%s"
                            .formatted(seed, e.getMessage(), seed, steps, String.join("\n", trace)),
                    e);
        }
    }

    private void playNext() {
        // The other routes need somewhere to act, and someone to act on.
        if (world.live().size() < 2) {
            play(WorkspaceSteps.CREATE, choose(WorkspaceSteps.CREATE, true));
        } else if (world.live().get(0).everMembers.size() < 5) {
            play(MemberSteps.ADD, choose(MemberSteps.ADD, true));
        } else {
            Route route = deal();
            play(route, choose(route, !successes.contains(route.id()) || !dice.oneIn(3)));
        }
    }

    /** Draws the next route from a shuffled deck, so that even a short run plays every route. */
    private Route deal() {
        if (deck.isEmpty()) {
            deck.addAll(dice.shuffled(Route.all().stream()
                    .flatMap(route -> Collections.nCopies(route.weight(), route).stream())
                    .toList()));
        }
        return deck.remove();
    }

    /**
     * Picks a step that should succeed, or else one that exactly one rule refuses, with rare rules as likely as common
     * ones. Purely random steps would nearly all fail at the first check.
     */
    private Step choose(Route route, boolean succeeding) {
        List<Step> candidates = Stream.generate(() -> route.draw().apply(dice))
                .limit(CANDIDATES)
                .toList();
        Map<String, Step> byRule = new TreeMap<>();
        for (Step step : candidates) {
            if (succeeding && step.verdict().allowed()) {
                return step;
            }
            if (step.verdict().isNearMiss()) {
                byRule.putIfAbsent(step.verdict().toString(), step);
            }
        }
        return byRule.isEmpty() || dice.oneIn(5) ? candidates.get(0) : dice.of(List.copyOf(byRule.values()));
    }

    private void play(Route route, Step step) {
        Verdict verdict = step.verdict();
        trace.add("%4d %s %s %s %s expects %s"
                .formatted(
                        trace.size() + 1,
                        verdict.caller,
                        route.id(),
                        step.pathValues(),
                        step.body().map(JsonNode::toString).orElse(""),
                        verdict));
        Reply reply = route.send(step, world.user(verdict.caller));
        if (!verdict.accepts(reply.status())) {
            throw new AssertionError(
                    "%s%nbut got %d %s".formatted(trace.get(trace.size() - 1), reply.status(), reply.text()));
        }
        if (verdict.allowed()) {
            step.effect().accept(reply.ok());
            successes.add(route.id());
        }
    }

    private void compare() {
        WorldComparison comparison = new WorldComparison(world);
        world.workspaces.forEach(workspace -> new WorkspaceComparison(world, workspace).check());
        comparison.checkPlatform();
        // Lift the platform bans first, because a banned user cannot read their own view.
        for (Person person : List.copyOf(world.platformBans.keySet())) {
            play(PlatformSteps.UNBAN, PlatformSteps.unban(world, Person.ROOT, person));
        }
        Person.USERS.forEach(comparison::checkViewOf);
    }
}
