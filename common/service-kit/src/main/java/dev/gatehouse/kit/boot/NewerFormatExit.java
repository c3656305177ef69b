package dev.gatehouse.kit.boot;

import dev.gatehouse.kit.db.SqlFailure;
import dev.gatehouse.runtime.boot.Launch;
import dev.gatehouse.runtime.settings.BadSetting;
import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import org.postgresql.jdbc.PgConnection;

/**
 * Ends the process once a newer format has the database. Every new connection of the pool is checked before its first
 * use, because a newer pod may have come in while this one had none, as during a failover.
 */
@Singleton
class NewerFormatExit implements AgroalPoolInterceptor {
    private final FormatGuard guard = new FormatGuard();

    @Override
    public void onConnectionCreate(Connection connection) {
        try {
            exitIfOutdated(connection);
        } catch (SQLException e) {
            discard(connection, e);
        }
    }

    void exitIfOutdated(Connection connection) throws SQLException {
        guard.otherPod(connection)
                .filter(FormatGuard.OtherPod::isNewer)
                .ifPresent(newer -> Launch.abortStart(newer.advice()));
        try {
            guard.requireKnownSchema(connection);
        } catch (BadSetting e) {
            Launch.abortStart(e.getMessage());
        }
    }

    /** The pool does not close a connection that an interceptor has refused. */
    private static void discard(Connection connection, SQLException failure) {
        try {
            connection.unwrap(PgConnection.class).close();
        } catch (SQLException e) {
            failure.addSuppressed(e);
        }
        throw new SqlFailure(failure);
    }
}
