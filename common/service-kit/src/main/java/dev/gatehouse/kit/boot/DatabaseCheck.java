package dev.gatehouse.kit.boot;
import java.sql.SQLException;

import java.sql.Connection;
/** A check of the database. It returns what it found, or throws {@link BadSetting}. */
public interface DatabaseCheck {
    String run(Connection connection) throws SQLException;
}
