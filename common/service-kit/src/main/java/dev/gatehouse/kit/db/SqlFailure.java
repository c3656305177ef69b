package dev.gatehouse.kit.db;

import java.sql.SQLException;

/** An unchecked {@link SQLException}. */
public final class SqlFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SqlFailure(SQLException cause) {
        super(cause);
    }
}
