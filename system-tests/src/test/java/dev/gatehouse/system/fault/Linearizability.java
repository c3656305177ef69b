package dev.gatehouse.system.fault;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * Checks linearizability: looks for one order of a user's requests that explains every response and the final state.
 * Each request takes effect at an instant between its sending and its response. A request in doubt takes effect before
 * its deadline, or never.
 *
 * <p>A long outage leaves dozens of requests in doubt, which is too many to try every subset. Two rules prune the
 * search without losing an order. Among equivalent requests in doubt, the one with the earliest deadline is used first.
 * And an explanation is dropped if another reaches the same point with a subset of its requests in doubt, since that
 * one can still do everything that the dropped one could.
 */
final class Linearizability {
    private final List<Told> history;
    private final long[] ends;
    private final NavigableSet<Integer> open;
    private List<Explanation> explanations;

    /** {@code answered} are the open requests with an answer that have taken effect. */
    private record Point(Rights rights, Set<Integer> answered) {}

    /** {@code doubted} are the open requests in doubt that have taken effect. */
    private record Explanation(Point point, Set<Integer> doubted) {}

    private record Moment(long time, boolean ends, int request) {}

    private Linearizability(List<Told> history, Rights initial, ToLongFunction<Told> deadline) {
        this.history = history;
        this.ends = history.stream()
                .mapToLong(told -> told.isInDoubt() ? deadline.applyAsLong(told) : told.answered())
                .toArray();
        this.open = new TreeSet<>(
                Comparator.<Integer>comparingLong(request -> ends[request]).thenComparing(Comparator.naturalOrder()));
        this.explanations = List.of(new Explanation(new Point(initial, Set.of()), Set.of()));
    }

    /** Describes the violation, or returns empty if the history is linearizable. */
    static Optional<String> violation(List<Told> history, Rights initial, Rights last, ToLongFunction<Told> deadline) {
        return new Linearizability(history, initial, deadline).sweep(last);
    }

    private Optional<String> sweep(Rights last) {
        for (Moment moment : moments()) {
            List<Explanation> before = explanations;
            if (moment.ends()) {
                end(moment.request());
            } else {
                open.add(moment.request());
            }
            if (explanations.isEmpty()) {
                return Optional.of(history.get(moment.request()) + " fits none of " + states(before) + ", after "
                        + history.subList(Math.max(0, moment.request() - 12), moment.request()));
            }
        }
        return states(explanations).contains(last)
                ? Optional.empty()
                : Optional.of("The final " + last + " is none of " + states(explanations) + ", after "
                        + history.subList(Math.max(0, history.size() - 12), history.size()));
    }

    private List<Moment> moments() {
        List<Moment> moments = new ArrayList<>();
        for (int i = 0; i < history.size(); i++) {
            moments.add(new Moment(history.get(i).sent(), false, i));
            moments.add(new Moment(ends[i], true, i));
        }
        moments.sort(Comparator.comparingLong(Moment::time).thenComparing(Moment::ends));
        return moments;
    }

    private void end(int request) {
        Map<Point, List<Set<Integer>>> reached = new HashMap<>();
        Queue<Explanation> unexplored = new ArrayDeque<>(explanations);
        while (!unexplored.isEmpty()) {
            Explanation next = unexplored.remove();
            List<Set<Integer>> ways = reached.computeIfAbsent(next.point(), point -> new ArrayList<>());
            if (ways.stream().noneMatch(next.doubted()::containsAll)) {
                ways.removeIf(way -> way.containsAll(next.doubted()));
                ways.add(next.doubted());
                unexplored.addAll(successors(next));
            }
        }
        open.remove(request);
        explanations = new ArrayList<>();
        reached.forEach((point, ways) -> {
            if (history.get(request).isInDoubt() || point.answered().contains(request)) {
                Point after = new Point(point.rights(), stillOpen(point.answered()));
                ways.forEach(way -> explanations.add(new Explanation(after, stillOpen(way))));
            }
        });
    }

    private List<Explanation> successors(Explanation from) {
        Rights rights = from.point().rights();
        Set<Integer> answered = from.point().answered();
        Set<Act> triedInDoubt = EnumSet.noneOf(Act.class);
        List<Explanation> successors = new ArrayList<>();
        for (int request : open) {
            Told told = history.get(request);
            if (!told.isInDoubt() && !answered.contains(request)) {
                Rights after = told.act().from(rights).get(told.status());
                if (after != null) {
                    successors.add(new Explanation(new Point(after, with(answered, request)), from.doubted()));
                }
            } else if (told.isInDoubt() && !from.doubted().contains(request) && triedInDoubt.add(told.act())) {
                Rights after = told.act().from(rights).get(200);
                if (after != null && !after.equals(rights)) {
                    successors.add(new Explanation(new Point(after, answered), with(from.doubted(), request)));
                }
            }
        }
        return successors;
    }

    private Set<Integer> stillOpen(Set<Integer> requests) {
        return requests.stream().filter(open::contains).collect(Collectors.toSet());
    }

    private static Set<Integer> with(Set<Integer> requests, int request) {
        Set<Integer> more = new HashSet<>(requests);
        more.add(request);
        return more;
    }

    private static Set<Rights> states(List<Explanation> explanations) {
        return explanations.stream()
                .map(explanation -> explanation.point().rights())
                .collect(Collectors.toSet());
    }
}
