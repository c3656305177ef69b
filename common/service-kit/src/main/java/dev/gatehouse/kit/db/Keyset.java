package dev.gatehouse.kit.db;

import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Pager;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;
import org.jspecify.annotations.Nullable;

/**
 * Builds a keyset-paging query that makes PostgreSQL use one particular index: the one on the given columns followed by
 * {@code id}.
 *
 * <p>With plain equality conditions, the planner may scan a shorter index and filter the rows. That is fast for a
 * common value but very slow for a rare one. So the last column and the id are compared as a row value, which keeps
 * that column in the sort order. Only the intended index provides that order.
 */
public final class Keyset {
    private final String table;
    private final Conditions conditions = new Conditions();
    private @Nullable Column last;
    private boolean hidesLimit;

    public Keyset(String table) {
        this.table = table;
    }

    private record Column(String name, Object value) {}

    /** A finished query. {@code order} is its ORDER BY list, which an outer query can repeat without causing a sort. */
    public record Query(String sql, List<Object> parameters, String order) {
        /** Selects the rows in which a unique column has one of the values. */
        public static Query byIds(String table, String column, List<?> values) {
            return new Query("SELECT * FROM " + table + " WHERE " + column + " = ANY (?)", List.of(values), column);
        }

        public <T> List<T> list(Sql database, Function<Row, T> mapper) {
            return database.list(sql, mapper, parameters.toArray());
        }

        public <E> List<E> entities(Session session, Class<E> type) {
            NativeQuery<E> query = session.createNativeQuery(sql, type);
            for (int i = 0; i < parameters.size(); i++) {
                query.setParameter(i + 1, Sql.toJdbc(parameters.get(i)));
            }
            return query.list();
        }

        /**
         * Embeds this query in {@code outer} at {@code %s}. The parameters in {@code more} must come after that
         * position.
         */
        public Query within(String outer, Object... more) {
            return new Query(
                    outer.replace("%s", sql),
                    Stream.concat(parameters.stream(), Stream.of(more)).toList(),
                    order);
        }
    }

    /** Requires the index's next column to equal the value. Call this in the order of the index's columns. */
    public Keyset in(String column, Object value) {
        if (last != null) {
            where(last.name() + " = ?", last.value());
        }
        last = new Column(column, value);
        return this;
    }

    public Keyset where(String condition, Object... parameters) {
        conditions.and(condition, parameters);
        return this;
    }

    /**
     * Hides the limit from the planner. Use it where another index serves the conditions too: a planner that expects fewer rows than the limit
     * would read all that match through that index, and sort them.
     */
    public Keyset hidingLimit() {
        hidesLimit = true;
        return this;
    }

    /** Selects the rows between two ids, oldest first. Both bounds are exclusive. */
    public Query oldestFirst(String above, String below, int rows) {
        return query(above, below, "", rows);
    }

    /** Selects the rows between two ids, newest first. Both bounds are exclusive. */
    public Query newestFirst(String above, String below, int rows) {
        return query(above, below, " DESC", rows);
    }

    /** Selects the rows of the pager's next page, and one more. */
    public Query page(Pager pager, Order order) {
        return order == Order.NEWEST
                ? newestFirst("", pager.below(), pager.rowsToFetch())
                : oldestFirst(pager.above(), Pager.ABOVE_ALL, pager.rowsToFetch());
    }

    /* The limit is usually a literal. With a parameter, the generic plan would assume that a tenth of all rows are wanted. */
    private Query query(String above, String below, String direction, int rows) {
        String range = last == null
                ? "id > ? AND id < ?"
                : "(" + last.name() + ", id) > (?, ?) AND (" + last.name() + ", id) < (?, ?)";
        List<Object> bounds = last == null ? List.of(above, below) : List.of(last.value(), above, last.value(), below);
        String order = (last == null ? "" : last.name() + direction + ", ") + "id" + direction;
        return new Query(
                "SELECT * FROM " + table + " WHERE " + range + " AND " + conditions.sql() + " ORDER BY " + order
                        + " LIMIT " + (hidesLimit ? "(SELECT " + rows + ")" : rows),
                Stream.concat(bounds.stream(), Stream.of(conditions.parameters()))
                        .toList(),
                order);
    }
}
