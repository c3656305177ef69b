package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MigrationIT {
    private static final String WORKSPACE = "01KCWQ4M9T3V8XG2H6N5RJZB7D";

    @Test
    void aWorkspaceFromBeforeChannelsGetsItsGeneralWithItsMembersAndEvents() throws SQLException {
        String name = "migration_" + User.unique();
        try (Connection server = Stack.shared().database("postgres")) {
            server.createStatement().execute("CREATE DATABASE " + name);
        }
        try (Connection database = Stack.shared().database(name);
                Statement sql = database.createStatement()) {
            sql.execute(migration("common/service-kit", "common/V1__outbox_and_purge.sql"));
            sql.execute(migration("workspace-service", "migration/V2__workspaces.sql"));
            sql.execute("""
                    INSERT INTO profile (user_id, display_name) VALUES ('alice', 'A'), ('bob', 'B'), ('banned', 'C');
                    INSERT INTO workspace VALUES ('{w}', 'Old', 'key', 'old', NULL, true, 'MEMBERS', 'ADMINS', 'MEMBERS', 'MEMBERS', 0, now(), now());
                    INSERT INTO member (id, workspace_id, user_id, role, ban_id, created_at, updated_at) VALUES
                        ('1', '{w}', 'alice', 'OWNER', NULL, now(), now()),
                        ('2', '{w}', 'bob', 'GUEST', NULL, now(), now()),
                        ('3', '{w}', 'banned', 'MEMBER', 'a ban', now(), now());
                    INSERT INTO event_sequence VALUES ('WORKSPACES', '{w}', 5);
                    """.replace("{w}", WORKSPACE));

            sql.execute(migration("workspace-service", "migration/V3__channels.sql"));

            assertThat(rows(sql, "SELECT concat_ws(' ', id, name, type, is_default, owner_id) FROM channel"))
                    .singleElement()
                    .asString()
                    .matches("[0-9A-HJKMNP-TV-Z]{26} general PUBLIC t");
            assertThat(rows(sql, "SELECT user_id FROM channel_member ORDER BY id"))
                    .containsExactly("alice", "bob");
            assertThat(rows(
                            sql,
                            "SELECT concat_ws(' ', sequence, type, data::json ->> 'user_id') FROM outbox ORDER BY id"))
                    .containsExactly(
                            "6 gatehouse.channel.created",
                            "7 gatehouse.channel.member_joined alice",
                            "8 gatehouse.channel.member_joined bob");
            assertThat(rows(sql, "SELECT last_sequence FROM event_sequence")).containsExactly("8");
        }
    }

    private static String migration(String module, String file) {
        return Shell.read(
                Stack.CHECKOUT.resolve(module).resolve("src/main/resources/db").resolve(file));
    }

    private static List<String> rows(Statement sql, String query) throws SQLException {
        List<String> rows = new ArrayList<>();
        for (ResultSet result = sql.executeQuery(query); result.next(); ) {
            rows.add(result.getString(1));
        }
        return rows;
    }
}
