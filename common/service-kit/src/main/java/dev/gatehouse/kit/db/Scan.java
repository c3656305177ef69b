package dev.gatehouse.kit.db;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Goes through some of a table's rows in the order of their {@code id}, a batch to a statement. */
public final class Scan {
    private Scan() {}

    /** A row's id, and the text in one of its columns. */
    public record Found(String id, String text) {}

    /** {@code batchAfter} gives a query for the {@link Sql#BATCH} rows after an id, which is "" at the start. */
    public static void run(
            Sql sql, String column, Function<String, Keyset.Query> batchAfter, Consumer<List<Found>> handler) {
        String last = "";
        while (true) {
            List<Found> batch = batchAfter.apply(last).list(sql, row -> new Found(row.text("id"), row.text(column)));
            if (!batch.isEmpty()) {
                handler.accept(batch);
            }
            if (batch.size() < Sql.BATCH) {
                return;
            }
            last = batch.get(batch.size() - 1).id();
        }
    }
}
