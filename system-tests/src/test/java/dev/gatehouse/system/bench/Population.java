package dev.gatehouse.system.bench;

import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A workspace with numbered members, as many audit entries, and a tenth as many bans. They are seeded by SQL, so they
 * have no events.
 */
final class Population {
    static final int SIZE = 10_000;
    static final int LARGE = Integer.getInteger("gatehouse.bench.members", 1_000_000);

    // The search keys are those that the service would build: one for each word of the name, and two for the address.
    private static final String PROFILES = """
            INSERT INTO profile (user_id, name, display_name, email, search_keys)
            SELECT u, 'User ' || u, 'User ' || u, u || '@example.com',
                   concat_ws(chr(10), '', 'user' || replace(u, '-', ''), replace(u, '-', ''), number, chr(9) || u || '@example.com', chr(9) || '@example.com')
            FROM (SELECT {user} AS u, 10000000 + n AS number %s) users
            """;

    final Team team = Team.create();
    final String general = team.general().id();
    final int size;

    private final String prefix = User.unique();
    private int numbered;

    /** A workspace with only its owner. */
    Population() {
        this.size = 0;
    }

    Population(int size) {
        this.size = size;
        addMembers(size);
        String everyone = "FROM generate_series(1, " + size + ") n";
        String banned = "FROM generate_series(1, " + size / 10 + ") n";
        execute(
                "workspace",
                "INSERT INTO restriction SELECT {id}, '{w}', 'WORKSPACE', '{w}', 'BAN', 'banned' || {user}, NULL, false "
                        + banned);
        execute(
                "moderation",
                "INSERT INTO sanction SELECT {id}, '{w}', 'WORKSPACE', '{w}', 'BAN', 'banned' || {user}, '{owner}', 'spam', false, now(), NULL, 'ACTIVE' "
                        + banned,
                // Whatever the size, the rare action has 100 entries, spread evenly.
                "INSERT INTO audit_entry SELECT {id}, '{w}', '{owner}', CASE WHEN n % " + size / 100
                        + " = 0 THEN 'CHANGE_ROLE' ELSE 'ADD_MEMBER' END,"
                        + " 'USER', {user}, '{\"new_role\":\"member\"}', now() " + everyone);
        analyze();
    }

    String user(int number) {
        return prefix + "-" + (10_000_000 + number);
    }

    /** Adds members by SQL, and returns their ids. */
    List<String> addMembers(int count) {
        int first = numbered;
        numbered += count;
        String range = " FROM generate_series(" + first + ", " + (numbered - 1) + ") n";
        execute(
                "workspace",
                PROFILES.formatted(range),
                "INSERT INTO member (id, workspace_id, user_id, role, created_at, updated_at) SELECT {id}, '{w}', {user}, 'MEMBER', now(), now()"
                        + range,
                "INSERT INTO channel_member SELECT '" + general + "', {user}, '{w}', {id}, now()" + range);
        return IntStream.range(first, numbered).mapToObj(this::user).toList();
    }

    /** Real tokens from the stack's issuer. */
    static List<String> tokens(List<String> users) {
        String issuer = Stack.shared().file().get("issuer").asText() + "/token";
        return users.parallelStream()
                .map(user -> Client.send(
                                issuer,
                                "",
                                Json.of("sub", user, "name", "User " + user, "email", user + "@example.com"))
                        .join()
                        .json()
                        .get("access_token")
                        .asText())
                .toList();
    }

    /** Adds many tiny workspaces, from which the planner gets its estimate of an average workspace. */
    static void addTinyWorkspaces(int count) throws SQLException {
        String range = " FROM generate_series(1, " + 2 * count
                + ") n, concat('%s', n) id, concat('tiny', n / 2) w".formatted(User.unique());
        Stack.shared()
                .execute(
                        "workspace",
                        "INSERT INTO profile (user_id, display_name) SELECT 'tiny' || n, 'Tiny' FROM generate_series(1, "
                                + 2 * count + ") n ON CONFLICT DO NOTHING",
                        "INSERT INTO member (id, workspace_id, user_id, role, created_at, updated_at) SELECT id, w, 'tiny' || n, 'MEMBER', now(), now()"
                                + range + " ON CONFLICT DO NOTHING",
                        "INSERT INTO channel_member SELECT w, 'tiny' || n, w, id, now()" + range
                                + " ON CONFLICT DO NOTHING");
    }

    void analyze() {
        execute("workspace", "VACUUM ANALYZE");
        execute("moderation", "VACUUM ANALYZE", "CHECKPOINT");
    }

    /** Runs SQL in which {@code {id}}, {@code {user}}, {@code {owner}} and {@code {w}} stand for values of the row {@code n}. */
    void execute(String database, String... statements) {
        try {
            Stack.shared()
                    .execute(
                            database,
                            Stream.of(statements)
                                    .map(sql -> sql.replace(
                                                    "{id}", "'" + team.id().substring(0, 18) + "' || (10000000 + n)")
                                            .replace("{user}", "'" + prefix + "-' || (10000000 + n)")
                                            .replace("{owner}", team.owner().id())
                                            .replace("{w}", team.id()))
                                    .toArray(String[]::new));
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
