package dev.gatehouse.system.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.upgrade.Installation;
import dev.gatehouse.system.upgrade.Release;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Measures the pause of an upgrade from each older release. The workspace has as many audit entries and messages as members,
 * and a tenth of the members are banned. They are seeded by SQL, in the shape that the release leaves them in.
 */
class UpgradeBenchmark {
    private static final int MEMBERS = Population.LARGE;
    private static final String EVERYONE = " FROM generate_series(1, " + MEMBERS + ") n";
    private static final String BANNED = " FROM generate_series(10, " + MEMBERS + ", 10) n";

    private static final String PROFILES = """
            INSERT INTO profile (user_id, name, display_name, name_key, email, email_key%s)
            SELECT u, 'Zoë ' || surname, 'Zoë ' || surname, 'zoë ' || surname, email, email%s
            FROM (SELECT {user} AS u, left(md5(n::text), 10) AS surname, {user} || '@example.com' AS email%s) users
            """;
    private static final String KEYS =
            ", concat_ws(chr(10), '', 'zoe' || surname, surname, chr(9) || email, chr(9) || '@example.com')";
    private static final List<String> WORKSPACE = List.of(
            "INSERT INTO member (id, workspace_id, user_id, role, ban_id, created_at, updated_at)"
                    + " SELECT {id}, '{w}', {user}, 'MEMBER', CASE WHEN n % 10 = 0 THEN {id} END, now(), now()"
                    + EVERYONE,
            "INSERT INTO channel_member SELECT {general}, {user}, '{w}', {id}, now(), 0" + EVERYONE
                    + " WHERE n % 10 > 0",
            "INSERT INTO member_history SELECT '{w}', {user}, true" + BANNED,
            "INSERT INTO restriction SELECT {id}, '{w}', 'WORKSPACE', '{w}', 'BAN', {user}, NULL, false" + BANNED,
            "INSERT INTO message SELECT {general}, {id}, '{w}', n, {user}, CASE WHEN n % 10 = 0 THEN ARRAY [{user}] END, false, false, now()"
                    + EVERYONE);
    private static final List<String> MODERATION = List.of(
            "INSERT INTO sanction SELECT {id}, '{w}', 'WORKSPACE', '{w}', 'BAN', {user}, 'owner', 'spam', false, now(), NULL, 'ACTIVE'"
                    + BANNED,
            "INSERT INTO audit_entry SELECT {id}, '{w}', 'owner', 'ADD_MEMBER', 'USER', {user}, '{}', now()"
                    + EVERYONE);

    /* What the second release adds to those rows. */
    private static final List<String> NEWER_WORKSPACE = List.of("""
            INSERT INTO former_member
            SELECT workspace_id, user_id, id, role, NULL, NULL, created_at, updated_at, display_name, email, NULL, p.search_keys
            FROM member JOIN profile p USING (user_id) WHERE ban_id IS NOT NULL
            """, """
            INSERT INTO search_word SELECT place, word, user_id, place <> ''
            FROM (SELECT '' AS place, user_id, search_keys FROM profile WHERE user_id <> 'owner'
                  UNION ALL SELECT workspace_id, user_id, search_keys FROM former_member) keyed,
                unnest(string_to_array(search_keys, chr(10))) AS word WHERE word <> '' ORDER BY 1, 2, 3
            """, """
            INSERT INTO message_summary
            SELECT channel_id, workspace_id, min(position), max(position), now(), 128, array_agg(hashtextextended(author_id, 0)), array_agg(1)
            FROM message GROUP BY 1, 2, (position - 1) / 128 HAVING count(*) = 128
            """);
    private static final List<String> NEWER_MODERATION =
            List.of("INSERT INTO sanction_explanation SELECT id, 'You posted adverts', 'SPAM', false FROM sanction");

    private String token;
    private String workspace;

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void fromTheFirstRelease() throws IOException, SQLException {
        measure(Release.FIRST);
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS)
    void fromTheSecondRelease() throws IOException, SQLException {
        measure(Release.SECOND);
    }

    private void measure(Release release) throws IOException, SQLException {
        Installation installation = new Installation("upgrade benchmark");
        try (Stack old = installation.start(release, Stack.QUICK_START)) {
            fill(old, release != Release.FIRST);
        }
        try (Stack today = installation.start(Release.TODAY, Map.of())) {
            System.out.printf(
                    "From the %s release with %,d members: ready %d s after the services started. Migrations: workspace %d s, moderation %d s%n",
                    release,
                    MEMBERS,
                    secondsUntil(today, "Ready") - secondsUntil(today, "Starting the services"),
                    migrationSeconds(today, "workspace"),
                    migrationSeconds(today, "moderation"));

            // The MD5 of "1" starts with this, and so does the first member's surname.
            JsonNode found = post(today, "/workspaces/" + workspace + "/members/list", Json.of("query", "c4ca4238a0"));
            assertThat(Json.each(found.get("members"), "user_id")).containsExactly("u10000001");
        }
    }

    private void fill(Stack old, boolean newer) throws SQLException {
        token = Client.send(old.file().get("issuer").asText() + "/token", "", Json.of("sub", "owner"))
                .join()
                .json()
                .get("access_token")
                .asText();
        workspace = post(old, "/workspaces/create", Json.of("name", "Large"))
                .at("/workspace/id")
                .asText();
        seed(old, "workspace", List.of(PROFILES.formatted(newer ? ", search_keys" : "", newer ? KEYS : "", EVERYONE)));
        seed(old, "workspace", WORKSPACE);
        seed(old, "moderation", MODERATION);
        if (newer) {
            seed(old, "workspace", NEWER_WORKSPACE);
            seed(old, "moderation", NEWER_MODERATION);
        }
        old.execute("workspace", "VACUUM ANALYZE");
        old.execute("moderation", "VACUUM ANALYZE", "CHECKPOINT");
    }

    /** Runs the statements without triggers and foreign keys, which would take most of the time. */
    private void seed(Stack stack, String database, List<String> statements) throws SQLException {
        Stream<String> filled = statements.stream()
                .map(sql -> sql.replace("{id}", "'" + workspace.substring(0, 18) + "' || (10000000 + n)")
                        .replace("{user}", "'u' || (10000000 + n)")
                        .replace("{general}", "(SELECT id FROM channel)")
                        .replace("{w}", workspace));
        stack.execute(
                database,
                Stream.concat(Stream.of("SET session_replication_role = replica; SET work_mem = '256MB'"), filled)
                        .toArray(String[]::new));
    }

    private JsonNode post(Stack stack, String path, JsonNode body) {
        return Client.send(stack.gateway(0) + path, token, body).join().json();
    }

    /** Reads the time that ./run prints before each step. */
    private static int secondsUntil(Stack stack, String step) {
        Matcher line = Pattern.compile("(\\d+)s] " + step).matcher(stack.output());
        assertThat(line.find()).as(step).isTrue();
        return Integer.parseInt(line.group(1));
    }

    /** Adds up the migrations that have run since PostgreSQL started. */
    private static long migrationSeconds(Stack stack, String database) throws SQLException {
        try (Connection connection = stack.database(database)) {
            ResultSet sum = connection
                    .createStatement()
                    .executeQuery(
                            "SELECT round(sum(execution_time) / 1000.0) FROM flyway_schema_history WHERE installed_on >= pg_postmaster_start_time()");
            sum.next();
            return sum.getLong(1);
        }
    }
}
