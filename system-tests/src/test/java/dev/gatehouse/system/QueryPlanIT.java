package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks query plans for one large workspace among many tiny ones. Finding a few users must not scan the workspace. */
class QueryPlanIT {
    private static final String DATABASE = "plans_" + User.unique();

    @BeforeAll
    static void fill() throws SQLException {
        Stack.shared().execute("postgres", "CREATE DATABASE " + DATABASE);
        List<Path> files = Stream.of("common/service-kit", "workspace-service", "moderation-service")
                .flatMap(module -> schemaFiles(module).stream())
                .toList();
        Stack.shared()
                .execute(
                        DATABASE,
                        files.stream()
                                .sorted(Comparator.comparingInt(file -> Integer.parseInt(
                                        file.getFileName().toString().replaceAll("^V|__.*", ""))))
                                .map(Shell::read)
                                .toArray(String[]::new));
        Stack.shared().execute(DATABASE, """
                CREATE TABLE seed AS SELECT 'u' || n AS u, CASE WHEN n <= 5000 THEN 'large' ELSE 'w' || n END AS w FROM generate_series(1, 15000) n;
                INSERT INTO profile (user_id, display_name) SELECT u, u FROM seed;
                INSERT INTO member (id, workspace_id, user_id, role, created_at, updated_at) SELECT u, w, u, 'MEMBER', now(), now() FROM seed;
                INSERT INTO member_history SELECT w, u, true FROM seed;
                INSERT INTO channel_member SELECT w, u, w, u, now() FROM seed;
                INSERT INTO sanction SELECT u, w, 'WORKSPACE', w, 'BAN', u, 'x', NULL, w = 'large', now(), NULL, 'ACTIVE' FROM seed;
                ANALYZE
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT (SELECT id FROM member WHERE ban_id IS NULL AND workspace_id = w.workspace_id AND user_id = w.user_id) FROM unnest($1::text[], $2::text[]) AS w (workspace_id, user_id)",
                "SELECT * FROM member_history WHERE workspace_id = $1 AND user_id = $2",
                "SELECT * FROM channel_member WHERE workspace_id = ANY ($1) AND user_id = ANY ($2) AND workspace_id || user_id = ANY ($3) ORDER BY channel_id, user_id",
                "SELECT user_id FROM (SELECT * FROM sanction WHERE hashtextextended(scope_id || user_id, 0) = ANY (ARRAY (SELECT hashtextextended($1 || id, 0) FROM unnest($2::text[]) AS id)) AND hide_messages AND ended_at IS NULL OFFSET 0) hiding WHERE state = 'ACTIVE' AND scope_id = $1",
                "SELECT (SELECT id FROM sanction WHERE state = 'ACTIVE' AND scope_id = w.scope_id AND user_id = w.user_id AND scope = w.scope AND kind = w.kind) FROM unnest($1::text[], $2::text[], $3::text[], $4::text[]) AS w (scope_id, user_id, scope, kind)"
            })
    void usersAreFoundByIndex(String statement) throws SQLException {
        try (Connection database = Stack.shared().database(DATABASE);
                Statement sql = database.createStatement()) {
            sql.execute(
                    "SET enable_seqscan = off; SET enable_bitmapscan = off; SET enable_hashjoin = off; SET enable_mergejoin = off");
            // EXPLAIN runs inside a function, or the driver would treat the statement's parameters as its own.
            sql.execute(
                    "CREATE FUNCTION pg_temp.plan(q text, OUT plan json) LANGUAGE plpgsql AS 'BEGIN EXECUTE ''EXPLAIN (GENERIC_PLAN, FORMAT JSON) '' || q INTO plan; END'");
            PreparedStatement explain = database.prepareStatement("SELECT pg_temp.plan(?)");
            explain.setString(1, statement);
            ResultSet plan = explain.executeQuery();
            plan.next();
            assertThat(Json.parse(plan.getString(1)).findValuesAsText("Index Cond"))
                    .singleElement()
                    .asString()
                    .contains("user_id");
        }
    }

    private static List<Path> schemaFiles(String module) {
        try (Stream<Path> files = Files.walk(Stack.CHECKOUT.resolve(module).resolve("src/main/resources/db"))) {
            return files.filter(file -> file.getFileName().toString().matches("V\\d+__.*"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
