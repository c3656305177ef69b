package dev.gatehouse.kit.db;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Walks through rows in the order of their {@code id}, a batch to a statement. It serves searches that no index can answer. */
public final class Scan {
    private Scan() {}

    /** A row's id, and the text that the query gave for it. */
    public record Found(String id, String text) {}

    /**
     * Passes on each batch's rows that have a text.
     *
     * @param batchAfter gives a query for the {@link Sql#BATCH} rows after an id, which is "" at the start. Its columns are {@code key}, the
     *     id as text, and {@code found}, which is null for a row that is of no interest
     */
    public static void run(Sql sql, Function<String, Keyset.Query> batchAfter, Consumer<List<Found>> handler) {
        String last = "";
        while (true) {
            List<Found> batch = batchAfter
                    .apply(last)
                    .list(sql, row -> new Found(row.text("key"), requireNonNullElse(row.textOrNull("found"), "")));
            List<Found> wanted =
                    batch.stream().filter(found -> !found.text().isEmpty()).toList();
            if (!wanted.isEmpty()) {
                handler.accept(wanted);
            }
            if (batch.size() < Sql.BATCH) {
                return;
            }
            last = batch.get(batch.size() - 1).id();
        }
    }
}
