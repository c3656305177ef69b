package dev.gatehouse.gateway.fields;

import dev.gatehouse.runtime.input.FieldNames;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the known field that an unknown one was most likely meant to be. */
final class Nearest {
    private Nearest() {}

    /** Prefers the same name at another depth, then a neighbour that contains it or is part of it, then the fewest edits. */
    static Optional<KnownFields.Field> to(SentField sent, KnownFields all) {
        String name = FieldNames.bare(sent.shortName());
        Comparator<String> nearestFirst = Comparator.comparing(
                        (String known) -> !known.contains(name) && !name.contains(known))
                .thenComparingInt(known -> edits(name, known));
        return all.atAnyDepth()
                .filter(field -> FieldNames.bare(field.name()).equals(name))
                .findFirst()
                .or(() -> sent.place().fields().stream()
                        .min(Comparator.comparing(field -> FieldNames.bare(field.name()), nearestFirst)));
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
