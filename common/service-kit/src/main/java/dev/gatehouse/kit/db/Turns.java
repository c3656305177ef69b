package dev.gatehouse.kit.db;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Lets the owners of a job's waiting rows, such as workspaces, take turns. Finding an owner is one lookup, however many rows
 * it has. Only one thread at a time may use an instance.
 */
public final class Turns {
    private static final int OWNERS_AT_ONCE = 250;
    private static final String OWNERS_AFTER = """
            WITH RECURSIVE turn (owner) AS (
                SELECT ?::text COLLATE "C"
                UNION ALL
                SELECT (SELECT %2$s FROM %1$s WHERE %3$s AND %2$s > turn.owner ORDER BY 1 LIMIT 1) FROM turn WHERE owner IS NOT NULL)
            SELECT owner FROM turn WHERE owner IS NOT NULL OFFSET 1 LIMIT %4$d
            """;

    private final Sql sql;
    private final String query;
    private final List<Supplier<?>> parameters;
    private volatile String last = "";

    /**
     * @param owner a text in the collation "C", with which an index of the rows that meet the condition starts
     * @param parameters give the condition's parameters, anew for each query
     */
    public Turns(Sql sql, String table, String owner, String condition, Supplier<?>... parameters) {
        this.sql = sql;
        this.query = OWNERS_AFTER.formatted(table, owner, condition, OWNERS_AT_ONCE);
        this.parameters = List.of(parameters);
    }

    /** Returns the owners whose turn it is. The list is empty only if no row waits. */
    public List<String> next() {
        List<String> owners = after(last);
        if (owners.isEmpty() && !last.isEmpty()) {
            owners = after("");
        }
        last = owners.size() < OWNERS_AT_ONCE ? "" : owners.get(owners.size() - 1);
        return owners;
    }

    /**
     * Gives each owner a turn, round after round, until no turn of a whole round returns true. If a turn throws, the next call
     * goes on with the next owner, so one that always fails starves nobody.
     */
    public void runUntilIdle(Predicate<String> turn) {
        boolean again = true;
        while (again) {
            // A round that was broken off is followed by a whole one.
            again = !last.isEmpty();
            List<String> owners;
            do {
                owners = after(last);
                for (String owner : owners) {
                    last = owner;
                    again |= turn.test(owner);
                }
            } while (owners.size() == OWNERS_AT_ONCE);
            last = "";
        }
    }

    private List<String> after(String owner) {
        return sql.list(
                query,
                row -> row.text("owner"),
                Stream.concat(Stream.of(owner), parameters.stream().map(Supplier::get))
                        .toArray());
    }
}
