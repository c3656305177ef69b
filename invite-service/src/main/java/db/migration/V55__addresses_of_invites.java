package db.migration;

import dev.gatehouse.kit.address.AddressBackfill;
import java.sql.Connection;
import java.sql.SQLException;
import org.flywaydb.core.api.migration.BaseJavaMigration;
import org.flywaydb.core.api.migration.Context;

/** Hashes the addresses of invites and of their copies, so that an erasure can look them up. */
public class V55__addresses_of_invites extends BaseJavaMigration {
    @Override
    public void migrate(Context context) throws SQLException {
        Connection connection = context.getConnection();
        AddressBackfill.from(connection, "invite", "invited_email");
        AddressBackfill.fromJson(connection, "idempotency_key", "result");
        AddressBackfill.fromJson(connection, "outbox", "data");
    }
}
