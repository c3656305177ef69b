package dev.gatehouse.kit.address;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Fills in a table's column {@code address_hash} during a migration. SQL cannot tell which spellings are one address. */
public final class AddressBackfill {
    private static final int BATCH = 5000;

    private AddressBackfill() {}

    /** For a table whose column holds JSON, which may have the field {@code invited_email}. */
    public static void fromJson(Connection connection, String table, String column) throws SQLException {
        from(
                connection,
                table,
                "CASE WHEN strpos(%1$s, '\"invited_email\"') > 0 THEN %1$s::json ->> 'invited_email' END"
                        .formatted(column));
    }

    /** {@code address} is an SQL expression, which is null for a row that has none. */
    public static void from(Connection connection, String table, String address) throws SQLException {
        try (Statement query = connection.createStatement();
                PreparedStatement update =
                        connection.prepareStatement("UPDATE " + table + " SET address_hash = ? WHERE ctid = ?::tid")) {
            query.setFetchSize(BATCH);
            ResultSet row =
                    query.executeQuery("SELECT %1$s, ctid FROM %2$s WHERE %1$s IS NOT NULL".formatted(address, table));
            for (long count = 1; row.next(); count++) {
                update.setString(1, Addresses.hashOfInvited(row.getString(1)));
                update.setString(2, row.getString(2));
                update.addBatch();
                if (count % BATCH == 0) {
                    update.executeBatch();
                }
            }
            update.executeBatch();
        }
    }
}
