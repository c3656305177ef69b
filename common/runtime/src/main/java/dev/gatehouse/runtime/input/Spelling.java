package dev.gatehouse.runtime.input;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Ranks known names by how likely it is that an unknown name was meant to be one of them. */
public final class Spelling {
    private Spelling() {}

    /** Prefers a name that contains {@code unknown} or is part of it, and then the fewest edits. */
    public static Comparator<String> nearestFirst(String unknown) {
        return Comparator.comparing((String known) -> !known.contains(unknown) && !unknown.contains(known))
                .thenComparingInt(known -> edits(unknown, known));
    }

    /** The Levenshtein distance. */
    private static int edits(String one, String other) {
        int[] above = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i + 1;
            for (int j = 0; j < other.length(); j++) {
                int replace = above[j] + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                row[j + 1] = Math.min(replace, Math.min(row[j], above[j + 1]) + 1);
            }
            above = row;
        }
        return above[other.length()];
    }
}
