package dev.gatehouse.kit.db;

import java.util.Collection;
import java.util.List;
import org.hibernate.Session;

/**
 * Loads and locks many entities with one prepared statement. Panache's {@code in} would have Hibernate translate the
 * query again on each call, because its SQL depends on the length of the list.
 */
public final class LockedRows<E> {
    private final Class<E> entity;
    private final String query;

    /** Rows are locked in the order of {@code key}, so that two overlapping batches cannot deadlock. */
    public LockedRows(Class<E> entity, String table, String key, String column) {
        this.entity = entity;
        // Given both the condition and the order, the planner could walk the key's index to save the sort.
        String keys = column.equals(key)
                ? "?1"
                : "ARRAY (SELECT %s FROM %s WHERE %s = ANY (?1))".formatted(key, table, column);
        this.query = "SELECT {e.*} FROM %1$s e WHERE %2$s = ANY (%3$s) ORDER BY %2$s FOR NO KEY UPDATE"
                .formatted(table, key, keys);
    }

    public List<E> matching(Session session, Collection<String> values) {
        return session.createNativeQuery(query, entity, "e")
                .setParameter(1, values.toArray(String[]::new))
                .list();
    }
}
