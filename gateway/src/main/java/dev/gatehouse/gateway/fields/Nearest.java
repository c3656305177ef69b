package dev.gatehouse.gateway.fields;

import dev.gatehouse.runtime.input.FieldNames;
import dev.gatehouse.runtime.input.Spelling;
import java.util.Comparator;
import java.util.Optional;

/** Finds the known field that an unknown one was most likely meant to be. */
final class Nearest {
    private Nearest() {}

    /** Prefers the same name at another depth, and then the neighbour with the nearest spelling. */
    static Optional<KnownFields.Field> to(SentField sent, KnownFields all) {
        String name = FieldNames.bare(sent.shortName());
        return all.atAnyDepth()
                .filter(field -> FieldNames.bare(field.name()).equals(name))
                .findFirst()
                .or(() -> sent.place().fields().stream()
                        .min(Comparator.comparing(
                                field -> FieldNames.bare(field.name()), Spelling.nearestFirst(name))));
    }
}
