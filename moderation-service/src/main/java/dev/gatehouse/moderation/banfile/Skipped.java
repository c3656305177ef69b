package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.text.WireEnum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the rows that ban nobody, and keeps the first problems, by line. */
public final class Skipped {
    private static final int MAX_PROBLEMS = 100;

    private final Map<String, Long> counts;
    private final List<Problem> problems;

    public Skipped() {
        this(new Tally(Map.of(), List.of()));
    }

    public Skipped(Tally soFar) {
        counts = new TreeMap<>(soFar.skipped());
        problems = new ArrayList<>(soFar.problems());
    }

    /** A message never quotes a cell. It is stored, and an erasure could not tell whom the text is about. */
    public record Problem(int line, String message) {}

    public record Tally(Map<String, Long> skipped, List<Problem> problems) {}

    /** Counts a row that needs no attention. */
    public void count(WireEnum why) {
        counts.merge(why.wireName(), 1L, Long::sum);
    }

    public void report(WireEnum why, int line, String message) {
        count(why);
        note(line, message);
    }

    /** Adds a problem that belongs to no row. */
    void note(int line, String message) {
        if (problems.size() < MAX_PROBLEMS
                || line < problems.get(MAX_PROBLEMS - 1).line()) {
            problems.add(new Problem(line, message));
            problems.sort(Comparator.comparingInt(Problem::line));
            problems.subList(Math.min(problems.size(), MAX_PROBLEMS), problems.size())
                    .clear();
        }
    }

    public Tally tally() {
        return new Tally(new TreeMap<>(counts), List.copyOf(problems));
    }
}
