package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.util.List;

/** Someone with a token from the issuer of the stack under upgrade, which keeps its key and address throughout. */
record Person(String id, String token) {
    static Person of(Stack stack, String id, String... roles) {
        return named(stack, id, "Zoë " + id, roles);
    }

    static Person named(Stack stack, String id, String name, String... roles) {
        JsonNode claims = Json.of(
                "sub",
                id,
                "name",
                name,
                "email",
                id + "@example.com",
                "email_verified",
                true,
                "picture",
                "https://example.com/" + id + ".png",
                "groups",
                List.of(roles));
        return withClaims(stack, claims);
    }

    static Person withClaims(Stack stack, JsonNode claims) {
        Client.Answer answer = Client.send(stack.file().get("issuer").asText() + "/token", "", claims)
                .join();
        return new Person(
                claims.get("sub").asText(), answer.json().get("access_token").asText());
    }

    /** The body that names this person as a route's target. */
    ObjectNode asTarget(Object... more) {
        return Json.of("user_id", id).setAll(Json.of(more));
    }
}
