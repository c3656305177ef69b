package dev.gatehouse.workspace.identity;

import dev.gatehouse.kit.boot.Database;
import dev.gatehouse.kit.boot.Migrations;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.SqlFailure;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.boot.Launch;
import dev.gatehouse.runtime.boot.Training;
import dev.gatehouse.runtime.boot.UserIdClaim;
import dev.gatehouse.runtime.settings.ThisModule;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import javax.sql.DataSource;

/** The table {@code user_id_claim}. It is read by plain JDBC, because {@code doctor} runs without Quarkus. */
@Singleton
public class StoredClaim implements FeatureData {
    private static final String OF_THE_FIRST_RELEASE = "sub";
    /* A profile alone is no loss, so the claim can still be corrected after a first sign-in. */
    private static final String HAS_DATA =
            "EXISTS (SELECT FROM workspace) OR EXISTS (SELECT FROM restriction) OR EXISTS (SELECT FROM block_copy)";

    private final DataSource database;
    private final AuthSettings settings;

    StoredClaim(DataSource database, AuthSettings settings) {
        this.database = database;
        this.settings = settings;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("user_id_claim", Purge.NEVER, Restore.BACKUP_ONLY).noUserData();
    }

    /** Also reads a database that is empty, or that the first release wrote. */
    public static UserIdClaim.InUse read(Connection connection) throws SQLException {
        if (!Database.hasTable(connection, "block_copy") || !Database.holds(connection, HAS_DATA)) {
            return new UserIdClaim.InUse(null);
        }
        return new UserIdClaim.InUse(
                Database.hasTable(connection, "user_id_claim")
                        ? Database.value(connection, "SELECT name FROM user_id_claim")
                        : OF_THE_FIRST_RELEASE);
    }

    UserIdClaim.InUse read() {
        try (Connection connection = database.getConnection()) {
            return read(connection);
        } catch (SQLException e) {
            throw new SqlFailure(e);
        }
    }

    void adoptOrRefuse(@Observes @Priority(Migrations.JUST_AFTER) StartupEvent event) throws SQLException {
        if (!ThisModule.isServing() || Training.isOn()) {
            return;
        }
        UserIdClaim.problem(read(), settings).ifPresent(Launch::abortStart);
        try (Connection connection = database.getConnection();
                PreparedStatement update =
                        connection.prepareStatement("UPDATE user_id_claim SET name = ? WHERE name <> ?")) {
            update.setString(1, settings.userIdClaim());
            update.setString(2, settings.userIdClaim());
            update.executeUpdate();
        }
    }
}
