package dev.gatehouse.system.fault;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for one order of a user's requests that explains every answer and the final state. Each takes effect at an
 * instant between its sending and its answer. One that is in doubt takes effect before its deadline, or never.
 */
final class Linearizability {
    private final List<Told> history;
    private final Set<Integer> open = new HashSet<>();
    private Set<Explanation> explanations;

    /** {@code applied} are the open requests that have taken effect in it. */
    private record Explanation(Rights rights, Set<Integer> applied) {}

    private record Moment(long time, boolean ends, int request) {}

    private Linearizability(List<Told> history, Rights initial) {
        this.history = history;
        this.explanations = Set.of(new Explanation(initial, Set.of()));
    }

    /** Empty if there is such an order. */
    static Optional<String> violation(List<Told> history, Rights initial, Rights last, ToLongFunction<Told> deadline) {
        List<Moment> moments = new ArrayList<>();
        for (int i = 0; i < history.size(); i++) {
            Told told = history.get(i);
            moments.add(new Moment(told.sent(), false, i));
            moments.add(new Moment(told.isInDoubt() ? deadline.applyAsLong(told) : told.answered(), true, i));
        }
        moments.sort(Comparator.comparingLong(Moment::time).thenComparing(Moment::ends));
        return new Linearizability(history, initial).sweep(moments, last);
    }

    private Optional<String> sweep(List<Moment> moments, Rights last) {
        for (Moment moment : moments) {
            Set<Rights> before = states();
            if (moment.ends()) {
                end(moment.request());
            } else {
                open.add(moment.request());
            }
            if (explanations.isEmpty()) {
                return Optional.of(history.get(moment.request()) + " fits none of " + before + ", after "
                        + history.subList(Math.max(0, moment.request() - 12), moment.request()));
            }
        }
        return states().contains(last)
                ? Optional.empty()
                : Optional.of("The final " + last + " is none of " + states() + ", after "
                        + history.subList(Math.max(0, history.size() - 12), history.size()));
    }

    private void end(int request) {
        Set<Explanation> reachable = new HashSet<>(explanations);
        Deque<Explanation> unexplored = new ArrayDeque<>(explanations);
        while (!unexplored.isEmpty()) {
            successors(unexplored.pop()).filter(reachable::add).forEach(unexplored::push);
        }
        open.remove(request);
        explanations = reachable.stream()
                .filter(explanation -> history.get(request).isInDoubt()
                        || explanation.applied().contains(request))
                .map(explanation -> new Explanation(
                        explanation.rights(),
                        explanation.applied().stream().filter(open::contains).collect(Collectors.toSet())))
                .collect(Collectors.toSet());
    }

    private Stream<Explanation> successors(Explanation from) {
        return open.stream()
                .filter(request -> !from.applied().contains(request))
                .flatMap(request -> {
                    Told told = history.get(request);
                    Rights after = told.act().from(from.rights()).get(told.isInDoubt() ? 200 : told.status());
                    if (after == null || (told.isInDoubt() && after.equals(from.rights()))) {
                        return Stream.empty();
                    }
                    Set<Integer> applied = new HashSet<>(from.applied());
                    applied.add(request);
                    return Stream.of(new Explanation(after, applied));
                });
    }

    private Set<Rights> states() {
        return explanations.stream().map(Explanation::rights).collect(Collectors.toSet());
    }
}
