package dev.gatehouse.system.input;

import dev.gatehouse.system.support.Stack;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Checksums of all that the three databases hold about a stage. Tables are found by their columns, new ones too. */
final class StoredState implements AutoCloseable {
    // The excluded tables are filled from Kafka or by a job, and so lag behind requests. The event counters are
    // compared
    // instead.
    private static final String TABLES = """
            SELECT table_name FROM information_schema.columns
            WHERE table_schema = 'public' AND column_name = 'workspace_id'
              AND table_name NOT IN ('audit_entry', 'block_copy', 'member_word')""";
    private static final String COUNTERS = "record_key = workspace OR record_key = ANY(users)";
    private static final Map<String, String> BY_USER = Map.of(
            "workspace", "id = ANY(ARRAY(SELECT workspace_id FROM member WHERE user_id = users[1]) || workspace)",
            "profile", "user_id = ANY(users)",
            "workspace_order", "user_id = ANY(users)");

    private final List<Connection> connections = new ArrayList<>();
    private final List<PreparedStatement> queries = new ArrayList<>();

    StoredState() throws SQLException {
        for (String database : List.of("workspace", "moderation", "invite")) {
            Connection connection = Stack.shared().database(database);
            connections.add(connection);
            Map<String, String> conditions = new TreeMap<>(database.equals("workspace") ? BY_USER : Map.of());
            conditions.put("event_sequence", COUNTERS);
            try (Statement statement = connection.createStatement()) {
                // Planning the query would take longer than running it.
                statement.execute("SET plan_cache_mode = force_generic_plan; SET jit = off");
                ResultSet tables = statement.executeQuery(TABLES);
                while (tables.next()) {
                    conditions.put(tables.getString(1), "workspace_id = workspace");
                }
            }
            queries.add(connection.prepareStatement(conditions.entrySet().stream()
                    .map(table -> "SELECT '%s', sum(hashtext(t::text)) FROM %1$s t WHERE %s"
                            .formatted(table.getKey(), table.getValue()))
                    .collect(Collectors.joining(
                            " UNION ALL ",
                            "SELECT sums.* FROM (SELECT ?::text, ?::text[]) AS stage (workspace, users), LATERAL (",
                            ") AS sums"))));
        }
    }

    /** One entry for each table, with its name and checksum. */
    synchronized List<String> of(Stage stage) throws SQLException {
        List<String> sums = new ArrayList<>();
        for (PreparedStatement query : queries) {
            query.setString(1, stage.workspace());
            query.setObject(2, stage.users().toArray(String[]::new));
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    sums.add(rows.getString(1) + " " + rows.getString(2));
                }
            }
        }
        return sums;
    }

    @Override
    public void close() throws SQLException {
        for (Connection connection : connections) {
            connection.close();
        }
    }
}
