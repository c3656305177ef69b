package dev.gatehouse.kit.db;

import dev.gatehouse.kit.paging.Order;
import dev.gatehouse.kit.paging.Pager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.query.NativeQuery;

/**
 * Builds a keyset-paging query. It reads the index on the given columns followed by {@code id}, which must have the
 * condition {@code indexed_by} with the same columns.
 */
public final class Keyset {
    private final String table;
    private final Conditions conditions = new Conditions();
    private final List<String> columns = new ArrayList<>();

    public Keyset(String table) {
        this.table = table;
    }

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
        columns.add(column);
        return where(column + " = ?", value);
    }

    public Keyset where(String condition, Object... parameters) {
        conditions.and(condition, parameters);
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

    /* The limit is a literal. With a parameter, the generic plan would assume that a tenth of all rows are wanted. */
    private Query query(String above, String below, String direction, int rows) {
        String index = columns.isEmpty() ? "" : "indexed_by((" + String.join(", ", columns) + ")) AND ";
        return new Query(
                "SELECT * FROM " + table + " WHERE " + index + "id > ? AND id < ? AND " + conditions.sql()
                        + " ORDER BY id" + direction + " LIMIT " + rows,
                Stream.concat(Stream.of(above, below), Stream.of(conditions.parameters()))
                        .toList(),
                "id" + direction);
    }
}
