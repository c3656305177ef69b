package db.migration;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.text.Text;
import dev.gatehouse.workspace.naming.DisplayName;
import dev.gatehouse.workspace.search.SearchKeys;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.jboss.logging.Logger;

/**
 * Gives search keys, and a name that can be shown, to the rows that have no keys. It uses no entity or repository,
 * because those follow the newest schema, and this runs on the schema of its own version.
 */
public class V28__search_keys extends BaseJavaMigration {
    private static final Logger LOG = Logger.getLogger(V28__search_keys.class);
    private static final int BATCH = 5000;
    private static final int ROWS_PER_LOG_LINE = 100_000;

    private static final String KEYS = "search_keys = k.keys";
    private static final String KEYS_AND_NAME = KEYS + ", display_name = k.name";
    // The trigger would write search_word one row's words at a time. Writing all in the index's order is much faster.
    private static final String STORE = """
            ALTER TABLE %1$s DISABLE TRIGGER index_changed_keys;
            UPDATE %1$s t SET %2$s FROM new_keys k WHERE t.ctid = k.row_id;
            ALTER TABLE %1$s ENABLE TRIGGER index_changed_keys
            """;
    private static final String INDEX = """
            INSERT INTO search_word (workspace_id, word, subject_id, former)
            SELECT place, word COLLATE "C", subject, '%s' = 'former_member'
            FROM new_keys, unnest(string_to_array(keys, chr(10))) AS word WHERE word <> '' ORDER BY 1, 2, 3
            """;

    /** {@code rows} selects those without keys, with the {@code place} and {@code subject} of their words. */
    private record Table(String name, String rows, String assignments, Reader reader) {}

    private record Derived(String name, String keys) {}

    private record Found(String rowId, String place, String subject, Derived derived) {}

    private interface Reader {
        Derived read(ResultSet row) throws SQLException;
    }

    @Override
    public void migrate(Context context) throws SQLException {
        List<Table> tables = List.of(
                new Table(
                        "workspace",
                        "SELECT ctid, '#' AS place, id AS subject, name FROM workspace WHERE search_keys IS NULL",
                        KEYS,
                        V28__search_keys::named),
                new Table("member", """
                        SELECT ctid, workspace_id AS place, user_id AS subject, display_name_override AS name
                        FROM member WHERE search_keys IS NULL AND display_name_override IS NOT NULL
                        """, KEYS, V28__search_keys::named),
                new Table("profile", """
                        SELECT ctid, '' AS place, user_id AS subject, name, username, email,
                               erased_at IS NOT NULL AND token_issued_at IS NULL AS erased
                        FROM profile WHERE search_keys IS NULL
                        """, KEYS_AND_NAME, V28__search_keys::profile),
                new Table("former_member", """
                        SELECT ctid, workspace_id AS place, user_id AS subject, display_name, display_name_override, email
                        FROM former_member WHERE search_keys IS NULL
                        """, KEYS_AND_NAME, V28__search_keys::formerMember));
        for (Table table : tables) {
            fill(context.getConnection(), table);
        }
    }

    private static Derived named(ResultSet row) throws SQLException {
        String name = row.getString("name");
        return new Derived(name, SearchKeys.of(null, name));
    }

    private static Derived profile(ResultSet row) throws SQLException {
        String email = row.getString("email");
        String name = DisplayName.choose(
                row.getString("name"),
                row.getString("username"),
                email,
                row.getBoolean("erased") ? DisplayName.ERASED : row.getString("subject"));
        return new Derived(name, SearchKeys.of(email, name));
    }

    private static Derived formerMember(ResultSet row) throws SQLException {
        String name = requireNonNullElse(Text.showablePart(row.getString("display_name")), row.getString("subject"));
        String nickname = requireNonNullElse(row.getString("display_name_override"), "");
        return new Derived(name, SearchKeys.of(row.getString("email"), name, nickname));
    }

    private static void fill(Connection connection, Table table) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            // The lock keeps each row at its ctid.
            sql.execute("LOCK " + table.name());
            sql.execute("""
                    CREATE TEMPORARY TABLE new_keys (row_id tid, place text COLLATE "C", subject text COLLATE "C", name text, keys text)
                    """);
            long rows = derive(connection, table);
            if (rows > 0) {
                LOG.infof("Storing the search keys of %d rows of %s", rows, table.name());
                sql.execute("SET LOCAL work_mem = '64MB'; ANALYZE new_keys (row_id)");
                sql.execute(STORE.formatted(table.name(), table.assignments()));
                LOG.infof("Indexing the search keys of %d rows of %s", rows, table.name());
                sql.execute(INDEX.formatted(table.name()));
            }
            sql.execute("DROP TABLE new_keys");
        }
    }

    /** Fills {@code new_keys}, and returns the number of its rows. */
    private static long derive(Connection connection, Table table) throws SQLException {
        long rows = 0;
        List<Found> batch = new ArrayList<>();
        try (Statement query = connection.createStatement()) {
            query.setFetchSize(BATCH);
            ResultSet row = query.executeQuery(table.rows());
            while (row.next()) {
                batch.add(new Found(
                        row.getString("ctid"),
                        row.getString("place"),
                        row.getString("subject"),
                        table.reader().read(row)));
                if (++rows % BATCH == 0) {
                    insert(connection, batch);
                    batch.clear();
                }
                if (rows % ROWS_PER_LOG_LINE == 0) {
                    LOG.infof("Worked out the search keys of %d rows of %s so far", rows, table.name());
                }
            }
        }
        insert(connection, batch);
        return rows;
    }

    private static void insert(Connection connection, List<Found> batch) throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("INSERT INTO new_keys SELECT * FROM unnest(?::tid[], ?, ?, ?, ?)")) {
            insert.setObject(1, batch.stream().map(Found::rowId).toArray(String[]::new));
            insert.setObject(2, batch.stream().map(Found::place).toArray(String[]::new));
            insert.setObject(3, batch.stream().map(Found::subject).toArray(String[]::new));
            insert.setObject(
                    4, batch.stream().map(found -> found.derived().name()).toArray(String[]::new));
            insert.setObject(
                    5, batch.stream().map(found -> found.derived().keys()).toArray(String[]::new));
            insert.executeUpdate();
        }
    }
}
