package db.migration;

import dev.gatehouse.kit.address.AddressBackfill;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;

/** Hashes the addresses in the log's entries, so that an erasure can look them up. */
public class V54__addresses_in_the_log extends BaseJavaMigration {
    @Override
    public void migrate(Context context) throws SQLException {
        Connection connection = context.getConnection();
        try (Statement setting = connection.createStatement()) {
            // The trigger that keeps the log append-only would refuse the update.
            setting.execute("SET LOCAL gatehouse.erasing = on");
        }
        AddressBackfill.fromJson(connection, "audit_entry", "metadata");
    }
}
