package dev.gatehouse.kit.boot;

import java.sql.Connection;
import java.sql.SQLException;

/** A check of the database. It returns what it found, or throws {@link BadSetting}. */
public interface DatabaseCheck {
    String run(Connection connection) throws SQLException;
}
