package dev.gatehouse.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Someone with a token from the stack's issuer. */
public record User(String id, String token) {
    /**
     * Creates a user whom the stack has not seen yet, with a name and a verified address. {@code claims} alternates the
     * names and values of further claims.
     */
    public static User named(String name, Object... claims) {
        String id = name.toLowerCase(Locale.ROOT) + "-" + unique();
        ObjectNode all = Json.of("sub", id, "name", name, "email", id + "@example.com", "email_verified", true);
        return withClaims(all.setAll(Json.of(claims)));
    }

    public static User platformAdmin() {
        return named("Root", "groups", List.of("platform-admin"));
    }

    public static User platformService() {
        return withClaims(Json.of("sub", "backend-" + unique(), "groups", List.of("platform-service")));
    }

    public static User withClaims(JsonNode claims) {
        String answer = RestAssured.given()
                .body(claims.toString().getBytes(UTF_8))
                .post(Stack.shared().file().get("issuer").asText() + "/token")
                .asString();
        // REST Assured's own path() would compile a Groovy script for each token.
        return new User(
                claims.path("sub").asText(),
                Json.parse(answer).get("access_token").asText());
    }

    public static String unique() {
        return Long.toString(ThreadLocalRandom.current().nextLong(1L << 50, 1L << 51), 36);
    }

    public String email() {
        return id + "@example.com";
    }

    /** The body that names this user as a route's target. */
    public ObjectNode asTarget(Object... more) {
        return Json.of("user_id", id).setAll(Json.of(more));
    }

    /** Makes a first request, after which the user is known. */
    public User known() {
        get("/workspaces").ok();
        return this;
    }

    public RequestSpecification request() {
        return Api.request().header("Authorization", "Bearer " + token);
    }

    public RequestSpecification keyed(String idempotencyKey) {
        return request().header("Idempotency-Key", idempotencyKey);
    }

    public Reply postOnce(String idempotencyKey, String path, JsonNode body) {
        return Api.send(
                keyed(idempotencyKey)
                        .contentType("application/json")
                        .body(body.toString().getBytes(UTF_8)),
                "POST",
                path);
    }

    public RequestSpecification roomRequest() {
        return Api.request()
                .header("IM-Authorization", token)
                .header(
                        "IM-CLIENT-KEY",
                        Stack.shared().file().get("room_client_key").asText());
    }

    /** The path of a platform admin's action on this user. */
    public String onPlatform(String action) {
        return "/v1/admin/users/" + Api.encode(id) + "/" + action;
    }

    public Reply get(String path) {
        return Api.send(request(), "GET", path);
    }

    public Reply delete(String path) {
        return Api.send(request(), "DELETE", path);
    }

    public Reply post(String path) {
        return Api.send(request().noContentType(), "POST", path);
    }

    public Reply post(String path, JsonNode body) {
        return post(path, body.toString());
    }

    public Reply post(String path, String body) {
        return Api.send(request().contentType("application/json").body(body.getBytes(UTF_8)), "POST", path);
    }

    public Reply upload(String path, byte[] file) {
        return Api.send(request().multiPart("file", "upload.bin", file), "POST", path);
    }

    public Reply postFile(String path, String file) {
        return Api.send(request().contentType("application/octet-stream").body(file.getBytes(UTF_8)), "POST", path);
    }

    public Reply accept(JsonNode invite) {
        return post("/invites/" + invite.get("code").asText() + "/accept");
    }

    public List<JsonNode> sanctions() {
        return walkByQuery("/me/sanctions?limit=50", "sanctions");
    }

    /** Appeals against their newest sanction or warning, and returns the appeal's id. */
    public String appeal(String text) {
        return post(
                        "/me/appeals/create",
                        Json.of("sanction_id", sanctions().get(0).get("id"), "text", text))
                .ok()
                .at("/appeal/id")
                .asText();
    }

    /** Walks a list to its end. */
    public List<JsonNode> walk(String path, String items, ObjectNode body) {
        List<JsonNode> all = new ArrayList<>();
        ObjectNode request = body.deepCopy();
        while (true) {
            JsonNode page = post(path, request).ok();
            page.get(items).forEach(all::add);
            assertThat(page.has("next_cursor")).isEqualTo(page.get("has_more").asBoolean());
            if (!page.has("next_cursor")) {
                return all;
            }
            request.set("cursor", page.get("next_cursor"));
        }
    }

    /** Like {@link #walk}, for a list that takes its cursor in the query. The path must already have a query. */
    public List<JsonNode> walkByQuery(String path, String items) {
        List<JsonNode> all = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = get(path + "&cursor=" + cursor).ok();
            page.get(items).forEach(all::add);
            cursor = page.path("next_cursor").textValue();
        }
        return all;
    }
}
