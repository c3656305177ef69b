package db.migration;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.workspace.naming.DisplayName;
import dev.gatehouse.workspace.search.SearchKeys;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;
import org.jboss.logging.Logger;

/** Replaces the stored names that are an address or were taken from one, and with them their search keys. */
public class V34__names_without_addresses extends BaseJavaMigration {
    private static final Logger LOG = Logger.getLogger(V34__names_without_addresses.class);
    private static final int BATCH = 5000;
    private static final int ROWS_PER_LOG_LINE = 100_000;

    private static final String PROFILES = """
            SELECT user_id, name, username, email FROM profile
            WHERE strpos(concat(name, username, display_name), '@') > 0
               OR (email IS NOT NULL AND display_name <> ALL (ARRAY [coalesce(name, ''), coalesce(username, ''), user_id]))
            """;
    private static final String RENAME_PROFILE =
            "UPDATE profile SET name = ?, username = ?, display_name = ?, search_keys = ? WHERE user_id = ?";

    /* Such a row does not say where its name came from. One that equals the address's local part gives way to the profile's. */
    private static final String FORMER_MEMBERS = """
            SELECT f.workspace_id, f.user_id, f.email, f.display_name_override,
                   nullif(f.display_name, substring(f.email FROM '^(.*)@')) AS left_with,
                   (SELECT display_name FROM profile WHERE user_id = f.user_id) AS present_name
            FROM former_member f
            WHERE strpos(f.display_name, '@') > 0 OR f.display_name = substring(f.email FROM '^(.*)@')
            """;
    private static final String RENAME_FORMER_MEMBER =
            "UPDATE former_member SET display_name = ?, search_keys = ? WHERE workspace_id = ? AND user_id = ?";

    private interface Renaming {
        void bind(ResultSet row, PreparedStatement update) throws SQLException;
    }

    @Override
    public void migrate(Context context) throws SQLException {
        rename(context.getConnection(), PROFILES, RENAME_PROFILE, V34__names_without_addresses::profile);
        rename(context.getConnection(), FORMER_MEMBERS, RENAME_FORMER_MEMBER, V34__names_without_addresses::former);
    }

    private static void profile(ResultSet row, PreparedStatement update) throws SQLException {
        String user = row.getString("user_id");
        String email = row.getString("email");
        String name = DisplayName.usable(row.getString("name"), email);
        String username = DisplayName.usable(row.getString("username"), email);
        String shown = DisplayName.choose(name, username, email, user);
        update.setString(1, name);
        update.setString(2, username);
        update.setString(3, shown);
        update.setString(4, SearchKeys.of(email, shown));
        update.setString(5, user);
    }

    private static void former(ResultSet row, PreparedStatement update) throws SQLException {
        String user = row.getString("user_id");
        String email = row.getString("email");
        String shown = DisplayName.choose(row.getString("left_with"), row.getString("present_name"), email, user);
        String nickname = requireNonNullElse(row.getString("display_name_override"), "");
        update.setString(1, shown);
        update.setString(2, SearchKeys.of(email, shown, nickname));
        update.setString(3, row.getString("workspace_id"));
        update.setString(4, user);
    }

    private static void rename(Connection connection, String rows, String statement, Renaming renaming)
            throws SQLException {
        try (Statement query = connection.createStatement();
                PreparedStatement update = connection.prepareStatement(statement)) {
            query.setFetchSize(BATCH);
            ResultSet row = query.executeQuery(rows);
            for (long count = 1; row.next(); count++) {
                renaming.bind(row, update);
                update.addBatch();
                if (count % BATCH == 0) {
                    update.executeBatch();
                }
                if (count % ROWS_PER_LOG_LINE == 0) {
                    LOG.infof("Took addresses out of %d names so far", count);
                }
            }
            update.executeBatch();
        }
    }
}
