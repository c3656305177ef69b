package dev.gatehouse.kit.db;

import dev.gatehouse.kit.paging.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the query for a page that must come from one index: that on the given columns and then {@code id}. With plain
 * equalities the planner may walk a shorter index and filter, which suits a value that fills the table and ruins a rare
 * one. So the last column is compared together with the id: that keeps it in the order, which only this index has.
 */
public final class Keyset {
    private final String table;
    private final StringBuilder conditions = new StringBuilder();
    private final List<Object> values = new ArrayList<>();
    private @Nullable Column last;

    public Keyset(String table) {
        this.table = table;
    }

    private record Column(String name, Object value) {}

    /** An outer query that repeats {@code order} needs no sort. */
    public record Query(String sql, List<Object> parameters, String order) {
        public <T> List<T> list(Sql database, Function<Row, T> mapper) {
            return database.list(sql, mapper, parameters.toArray());
        }

        /** As the subquery at {@code %s}. The outer query's own parameters come after it. */
        public Query within(String outer, Object... more) {
            return new Query(
                    outer.replace("%s", sql),
                    Stream.concat(parameters.stream(), Stream.of(more)).toList(),
                    order);
        }
    }

    /** The index's next column, and the value that all rows have in it. */
    public Keyset in(String column, Object value) {
        if (last != null) {
            where(last.name() + " = ?", last.value());
        }
        last = new Column(column, value);
        return this;
    }

    public Keyset where(String condition, Object... parameters) {
        conditions.append(" AND ").append(condition);
        values.addAll(List.of(parameters));
        return this;
    }

    public Query oldestFirst(String above, int rows) {
        return query(above, Pager.ABOVE_ALL, "", rows);
    }

    /** Both ids are left out. */
    public Query newestFirst(String above, String below, int rows) {
        return query(above, below, " DESC", rows);
    }

    /* The limit is part of the text, or the plan would be made for a tenth of all rows. */
    private Query query(String above, String below, String direction, int rows) {
        String range = last == null
                ? "id > ? AND id < ?"
                : "(" + last.name() + ", id) > (?, ?) AND (" + last.name() + ", id) < (?, ?)";
        List<Object> bounds = last == null ? List.of(above, below) : List.of(last.value(), above, last.value(), below);
        String order = (last == null ? "" : last.name() + direction + ", ") + "id" + direction;
        return new Query(
                "SELECT * FROM " + table + " WHERE " + range + conditions + " ORDER BY " + order + " LIMIT " + rows,
                Stream.concat(bounds.stream(), values.stream()).toList(),
                order);
    }
}
