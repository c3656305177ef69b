package dev.gatehouse.system.bench;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Keycloak;
import dev.gatehouse.system.support.Stack;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Benchmarks Keycloak Organizations in production mode, on the most similar jobs that its admin API has. */
final class KeycloakSide {
    private static final int WARM_UP_SECONDS = 300;
    private static final int WRITES_PER_RUN = 2000;
    private static final String ADMIN = "/admin/realms/bench";

    private final Stack stack = Stack.shared();
    private final int port = Stack.freePort();
    private final String url = "http://127.0.0.1:" + port;
    private String token;
    private int users;

    Map<String, Wrk.Run> measure() throws IOException, SQLException {
        Process keycloak = Keycloak.start(
                stack,
                port,
                Path.of("src/test/resources/benchmark/bench-realm.json"),
                "-Xmx1g",
                "start",
                "--http-enabled=true",
                "--hostname-strict=false");
        try {
            token = RestAssured.given()
                    .formParams("grant_type", "client_credentials", "client_id", "backend", "client_secret", "test")
                    .post(url + "/realms/bench/protocol/openid-connect/token")
                    .path("access_token");
            Wrk wrk = new Wrk(
                    url,
                    new Usage(Map.of(
                            "keycloak",
                            keycloak.pid(),
                            "postgres",
                            Usage.of(stack).pids().get("postgres"))));
            String forReads = organization("reads");
            String forWrites = organization("writes");
            List<String> members = newUsers(Population.SIZE);
            for (String organization : List.of(forReads, forWrites)) {
                wrk.run(Job.writing("seed", () -> adding(organization, members)), 600);
            }
            stack.execute("keycloak", "VACUUM ANALYZE");
            List<Job> jobs = jobs(forReads, forWrites, members);
            wrk.warmUp(jobs, WARM_UP_SECONDS);
            Report.table("Keycloak");
            return wrk.measure(jobs);
        } finally {
            keycloak.destroyForcibly().onExit().join();
        }
    }

    private List<Job> jobs(String forReads, String forWrites, List<String> members) {
        return List.of(
                Job.reading(
                        "access check",
                        members.stream()
                                .map(id -> Call.get(forReads + "/members/" + id, token, "\"membershipType\""))
                                .toList()),
                Job.reading("get a workspace", List.of(Call.get(forReads, token, "\"name\":\"reads\""))),
                Job.reading(
                        "first page",
                        List.of(Call.get(forReads + "/members?first=0&max=50", token, "\"membershipType\""))),
                Job.reading(
                        "last page",
                        List.of(Call.get(
                                forReads + "/members?max=50&first=" + (members.size() - 50),
                                token,
                                "\"membershipType\""))),
                Job.writing("accept an invite", () -> adding(forWrites, newUsers(WRITES_PER_RUN))),
                Job.writing(
                        "ban",
                        () -> newUsers(WRITES_PER_RUN).stream()
                                .map(id ->
                                        new Call("PUT", ADMIN + "/users/" + id, token, "{\"enabled\":false}", 204, ""))
                                .toList()));
    }

    private List<Call> adding(String organization, List<String> ids) {
        return ids.stream()
                .map(id -> new Call("POST", organization + "/members", token, id, 201, ""))
                .toList();
    }

    private String organization(String name) {
        return URI.create(RestAssured.given()
                        .auth()
                        .oauth2(token)
                        .contentType("application/json")
                        .body(Json.of("name", name, "domains", List.of(Json.of("name", name + ".example.com")))
                                .toString())
                        .post(url + ADMIN + "/organizations")
                        .then()
                        .statusCode(201)
                        .extract()
                        .header("Location"))
                .getPath();
    }

    /** Creates users by SQL, since creating them is not what is measured. */
    private List<String> newUsers(int count) {
        int first = users;
        users += count;
        try {
            stack.execute("keycloak", """
                    INSERT INTO user_entity (id, username, first_name, email, email_constraint, email_verified, enabled, realm_id, created_timestamp, not_before)
                    SELECT 'u' || n, 'u' || n, 'User ' || n, n || '@example.com', n || '@example.com', true, true, 'bench', 0, 0 FROM generate_series(%d, %d) n
                    """.formatted(first, users - 1));
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return IntStream.range(first, users).mapToObj(n -> "u" + n).toList();
    }
}
