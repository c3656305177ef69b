package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Keycloak;
import dev.gatehouse.system.support.QuickJvm;
import dev.gatehouse.system.support.Readme;
import dev.gatehouse.system.support.Stack;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The README's journey with a real Keycloak as the provider. The Maven profile {@code keycloak} turns it on. */
@Order(4)
@EnabledIfSystemProperty(named = "gatehouse.keycloak", matches = ".+")
class KeycloakIT {
    private final int port = Stack.freePort();
    private final String keycloak = "http://127.0.0.1:" + port;
    private final String api = "http://127.0.0.1:" + Stack.freePort();

    @Test
    void usersAdminsServiceAccountsAndANewKeyWorkAndAnIdTokenDoesNot() throws IOException, SQLException {
        Path folder = Readme.linkedCheckout("with keycloak");
        Map<String, String> settings = new HashMap<>(Stack.QUICK_START);
        settings.putAll(Map.of(
                "GATEHOUSE_AUTH_ISSUER", keycloak + "/realms/chat",
                "GATEHOUSE_AUTH_JWKS_URL", keycloak + "/realms/chat/protocol/openid-connect/certs",
                "GATEHOUSE_AUTH_ROLES_CLAIM", "realm_access.roles"));
        try (Stack stack = Stack.start(
                folder,
                folder.resolve(".gatehouse"),
                settings,
                "./run",
                "--port",
                "" + URI.create(api).getPort())) {
            assertThat(call(Readme.paste(folder, "./run token alice").strip(), "/workspaces/reorder", Json.of()))
                    .as("with no keys to be had")
                    .isEqualTo(503);
            Process provider = Keycloak.start(
                    stack, port, Path.of("src/test/resources/chat-realm.json"), QuickJvm.OPTIONS, "start-dev");
            try {
                check(folder);
                checkTheConsolesSignIn();
                String unseen = signIn("alice").path("access_token");
                provider.destroyForcibly().onExit().join();
                assertThat(call(unseen, "/workspaces/create", Json.of("name", "cached keys")))
                        .isEqualTo(200);
            } finally {
                provider.destroyForcibly();
            }
        }
    }

    private void check(Path folder) {
        Response alice = signIn("alice");
        String journey = String.join("", Readme.blocks())
                .replace("$(./run token alice)", alice.path("access_token"))
                .replace("$(./run token bob)", signIn("bob").path("access_token"));
        String output = Readme.paste(folder, journey + "echo $WID");
        Readme.assertBanIsOnRecord(output);
        String workspace =
                "/workspaces/" + output.strip().substring(output.strip().length() - 26);

        JsonNode carol = Json.of("members", List.of(Json.of("user_id", "carol")));
        assertThat(call(alice.path("access_token"), workspace + "/members/add", carol))
                .isEqualTo(403);
        assertThat(call(
                        token("chat", "grant_type", "client_credentials").path("access_token"),
                        workspace + "/members/add",
                        carol))
                .isEqualTo(200);
        assertThat(call(signIn("root").path("access_token"), "/v1/admin/users/carol/ban", Json.of("reason", "spam")))
                .isEqualTo(200);
        assertThat(call(alice.path("id_token"), workspace + "/bans/list", Json.of()))
                .isEqualTo(401);
        assertThat(call(alice.path("refresh_token"), workspace + "/bans/list", Json.of()))
                .isEqualTo(401);

        String admin = token(
                        "master",
                        "grant_type",
                        "password",
                        "username",
                        "admin",
                        "password",
                        "test",
                        "client_id",
                        "admin-cli")
                .path("access_token");
        JsonNode newKey = Json.of(
                "name",
                "next",
                "providerId",
                "rsa-generated",
                "providerType",
                "org.keycloak.keys.KeyProvider",
                "config",
                Json.of("priority", List.of("1000")));
        RestAssured.given()
                .auth()
                .oauth2(admin)
                .contentType("application/json")
                .body(newKey.toString())
                .post(keycloak + "/admin/realms/chat/components")
                .then()
                .statusCode(201);
        String rotated = signIn("alice").path("access_token");
        assertThat(rotated).doesNotStartWith(alice.<String>path("access_token").split("\\.", -1)[0]);
        await().atMost(Stack.PATIENCE).until(() -> call(rotated, workspace + "/members/list", Json.of()) == 200);
    }

    private void checkTheConsolesSignIn() {
        Response begun = RestAssured.given().redirects().follow(false).get(api + "/console/sign-in");
        Response form = RestAssured.given().urlEncodingEnabled(false).get(begun.header("Location"));
        String action = form.asString()
                .replaceFirst("(?s).*?<form[^>]* action=\"([^\"]*).*", "$1")
                .replace("&amp;", "&");
        String callback = RestAssured.given()
                .urlEncodingEnabled(false)
                .redirects()
                .follow(false)
                .cookies(form.cookies())
                .formParams("username", "root", "password", "test")
                .post(action)
                .header("Location");
        Response session = RestAssured.given()
                .urlEncodingEnabled(false)
                .cookies(begun.cookies())
                .post(callback.replace("/console/callback", "/console/session"));

        assertThat(session.asString()).contains("\"name\":\"root\"", "\"platform_admin\":true");
        assertThat(call(session.path("access_token"), "/workspaces/create", Json.of("name", "from the console")))
                .isEqualTo(200);
    }

    private Response signIn(String user) {
        return token("chat", "grant_type", "password", "username", user, "password", "test", "scope", "openid");
    }

    private Response token(String realm, String... form) {
        Map<String, String> fields = new HashMap<>(Map.of("client_id", "app", "client_secret", "test"));
        Json.of((Object[]) form)
                .properties()
                .forEach(field -> fields.put(field.getKey(), field.getValue().asText()));
        Response response = RestAssured.given()
                .formParams(fields)
                .post(keycloak + "/realms/" + realm + "/protocol/openid-connect/token");
        assertThat(response.statusCode()).as(response::asString).isEqualTo(200);
        return response;
    }

    private int call(String token, String path, JsonNode body) {
        return RestAssured.given()
                .auth()
                .oauth2(token)
                .contentType("application/json")
                .body(body.toString())
                .post(api + path)
                .statusCode();
    }
}
