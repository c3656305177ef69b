package dev.gatehouse.system.upgrade;

import dev.gatehouse.system.support.Stack;
import java.sql.SQLException;
import java.util.List;

/** A trigger that fails one kind of write as an outage would, so that a release is stopped with that work unfinished. */
enum Hold {
    /** workspace-service applies a command about a user whose id starts with {@code held}, and its sender cannot settle it. */
    SETTLING("DELETE ON pending_command FOR EACH ROW WHEN (OLD.user_id LIKE 'held%')", "moderation", "invite"),
    /** workspace-service can neither apply a command nor cancel it. */
    DECIDING("INSERT ON command_outcome FOR EACH ROW", "workspace"),
    /** An erasure begins, and its background part cannot. */
    ERASING("UPDATE ON erased_user FOR EACH ROW", "workspace", "moderation", "invite");

    private final String write;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it.
    private final List<String> databases;

    Hold(String write, String... databases) {
        this.write = write;
        this.databases = List.of(databases);
    }

    void put(Stack stack) throws SQLException {
        for (String database : databases) {
            stack.execute(database, """
                    CREATE OR REPLACE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql
                    AS $$ BEGIN RAISE insufficient_resources; END $$
                    """, "CREATE TRIGGER hold BEFORE " + write + " EXECUTE FUNCTION hold()");
        }
    }

    static void liftAll(Stack stack) throws SQLException {
        for (String database : Installation.DATABASES) {
            stack.execute(database, "DROP FUNCTION hold CASCADE");
        }
    }
}
