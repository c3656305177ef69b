package dev.gatehouse.system.plans;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Empty copies of a service's tables, with their indexes, foreign keys and triggers. They are temporary, so they hide the real ones
 * from one connection, and nothing vacuums or analyzes them unasked.
 */
final class TableCopies {
    private static final String TABLES =
            "SELECT oid, relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname !~ '^flyway'";
    private static final String DEFINITIONS = """
            WITH tables AS (%s)
            SELECT replace(definition, ' ON public.', ' ON ') FROM (
                SELECT 1, oid::bigint, format('CREATE TEMP TABLE %%1$I (LIKE public.%%1$I INCLUDING ALL EXCLUDING INDEXES)', relname) FROM tables
                UNION ALL SELECT 2, indexrelid::bigint * %d, pg_get_indexdef(indexrelid) FROM pg_index JOIN tables ON oid = indrelid
                UNION ALL SELECT 3, 0, format('ALTER TABLE %%I ALTER %%I SET (%%s)', relname, attname, unnest(attoptions))
                    FROM pg_attribute JOIN tables ON oid = attrelid WHERE NOT attisdropped
                UNION ALL SELECT 4, 0, format('ALTER TABLE %%I ADD FOREIGN KEY (%%I) REFERENCES %%s (%%I) %%s', relname, own.attname,
                        confrelid::regclass, other.attname, substring(pg_get_constraintdef(c.oid) FROM 'ON DELETE.*'))
                    FROM pg_constraint c JOIN tables t ON t.oid = conrelid
                    JOIN pg_attribute own ON (own.attrelid, own.attnum) = (conrelid, conkey[1])
                    JOIN pg_attribute other ON (other.attrelid, other.attnum) = (confrelid, confkey[1])
                UNION ALL SELECT 5, 0, pg_get_triggerdef(g.oid) FROM pg_trigger g JOIN tables t ON t.oid = tgrelid WHERE NOT tgisinternal
            ) AS steps (step, place, definition) ORDER BY step, place
            """;
    /* A table is younger than those that it refers to, so it is filled after them. Those that never grow stay empty. */
    private static final String COLUMNS = """
            SELECT relname, attname, atttypid::regtype, attnotnull AND NOT atthasdef
            FROM (%s) tables JOIN pg_attribute ON attrelid = oid
            WHERE attnum > 0 AND NOT attisdropped AND attidentity = '' AND attgenerated = ''
                AND relname NOT IN ('channel_deletion', 'command_watermark', 'heartbeat') ORDER BY oid, attnum
            """.formatted(TABLES);

    private final Map<String, List<Column>> tables = new LinkedHashMap<>();
    private final Statement sql;
    private int rows;

    private record Column(String name, String type, boolean required) {}

    TableCopies(Connection connection, boolean reverseIndexes) throws SQLException {
        sql = connection.createStatement();
        for (ResultSet row = sql.executeQuery(COLUMNS); row.next(); ) {
            tables.computeIfAbsent(row.getString(1), table -> new ArrayList<>())
                    .add(new Column(row.getString(2), row.getString(3), row.getBoolean(4)));
        }
        List<String> definitions = new ArrayList<>();
        for (ResultSet row = sql.executeQuery(DEFINITIONS.formatted(TABLES, reverseIndexes ? -1 : 1)); row.next(); ) {
            definitions.add(row.getString(1));
        }
        sql.execute(String.join(";\n", definitions));
    }

    void fill(Shape shape) throws SQLException {
        for (Map.Entry<String, List<Column>> table : tables.entrySet()) {
            Map<String, String> values = new LinkedHashMap<>();
            table.getValue()
                    .forEach(column -> shape.valueOf(table.getKey(), column.name(), column.type(), column.required())
                            .ifPresent(value -> values.put(column.name(), value)));
            sql.execute("INSERT INTO pg_temp.%s (%s) SELECT %s FROM %s ON CONFLICT DO NOTHING"
                    .formatted(
                            table.getKey(),
                            String.join(", ", values.keySet()),
                            String.join(", ", values.values()),
                            shape.source(rows)));
        }
        rows += shape.rows();
    }

    void analyze() throws SQLException {
        sql.execute("ANALYZE " + String.join(", ", tables.keySet()));
    }
}
