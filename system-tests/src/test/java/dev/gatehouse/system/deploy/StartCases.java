package dev.gatehouse.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import io.restassured.RestAssured;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Tests what a start refuses, and {@code reconcile}. These stop pods, so {@link InstallationIT} runs them last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class StartCases {
    private static final int BAD_CONFIGURATION = 78;
    private static final Map<String, String> BY_UID = Map.of("GATEHOUSE_AUTH_USER_ID_CLAIM", "uid");

    private final Installation installation;

    StartCases(Installation installation) {
        this.installation = installation;
    }

    @Test
    @Order(1)
    void reconcileReadsKafkaWithTheOperatorsProperties() throws IOException {
        installation.podsOf("moderation-service").forEach(Pod::kill);

        Shell.Result result = installation.run("moderation-service", Map.of(), "reconcile", "--mend");

        assertThat(result.status()).as(result.output()).isZero();
    }

    @Test
    @Order(2)
    void aDatabaseInAnotherEncodingIsRefused() throws IOException, SQLException {
        installation.stores.stack.execute(
                "postgres",
                "CREATE DATABASE latin OWNER invite TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'");

        assertRefused(
                "invite-service",
                Map.of("GATEHOUSE_DB_URL", installation.stores.stack.jdbcUrl("latin")),
                "needs PostgreSQL 14 or later with the encoding UTF8");
    }

    @Test
    @Order(3)
    void aModuleThatSlipsPastWithAnotherUserIdClaimIsNotServed() throws IOException {
        List<Pod> workspaces = installation.podsOf("workspace-service");
        Pod sound = installation.podsOf("invite-service").get(1);
        Pod stray = installation.podsOf("invite-service").get(0);
        workspaces.forEach(Pod::kill);
        installation.start(List.of(stray), BY_UID);
        installation.start(workspaces.subList(0, 1));

        await().atMost(Stack.PATIENCE).until(() -> statusOfListingInvites(sound) == 404);
        assertThat(statusOfListingInvites(stray)).isEqualTo(503);
    }

    @Test
    @Order(4)
    void anotherUserIdClaimIsRefusedUntilTheOldOneIsNamed() throws IOException {
        for (String module : Chart.MODULES) {
            assertRefused(module, BY_UID, "GATEHOUSE_AUTH_PREVIOUS_USER_ID_CLAIM=sub");
        }
        List<Pod> workspaces = installation.podsOf("workspace-service");
        workspaces.forEach(Pod::kill);

        installation.start(
                workspaces.subList(0, 1),
                Map.of("GATEHOUSE_AUTH_USER_ID_CLAIM", "uid", "GATEHOUSE_AUTH_PREVIOUS_USER_ID_CLAIM", "sub"));

        assertRefused("gateway", Map.of(), "GATEHOUSE_AUTH_PREVIOUS_USER_ID_CLAIM=uid");
    }

    private int statusOfListingInvites(Pod pod) {
        return RestAssured.given()
                .auth()
                .oauth2(installation.provider.token(Json.of("sub", "ada", "uid", "7")))
                .post("http://127.0.0.1:" + pod.port + "/workspaces/01ARZ3NDEKTSV4RRFFQ69G5FAV/invites/list")
                .statusCode();
    }

    private void assertRefused(String module, Map<String, String> changes, String why) throws IOException {
        Shell.Result result = installation.run(module, changes);

        assertThat(result.status()).as(result.output()).isEqualTo(BAD_CONFIGURATION);
        assertThat(result.output().lines().filter(line -> line.startsWith("Cannot start: ")))
                .singleElement()
                .asString()
                .contains(why);
    }
}
