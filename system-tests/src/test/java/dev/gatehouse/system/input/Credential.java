package dev.gatehouse.system.input;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Schema;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.User;
import java.util.List;

/** A security scheme of the document: the header that it uses, and what comes before the secret in it. */
record Credential(String scheme, String header, String prefix) {
    /** Returns the ways to authenticate the request, each as a list. A route that needs no token has one empty list. */
    static List<List<Credential>> waysFor(Operation operation) {
        JsonNode security = operation.definition().has("security")
                ? operation.definition().get("security")
                : Schema.documentAt("/security");
        return security.isEmpty()
                ? List.of(List.of())
                : security.valueStream()
                        .map(way -> way.propertyStream()
                                .map(scheme -> named(scheme.getKey()))
                                .toList())
                        .toList();
    }

    private static Credential named(String scheme) {
        JsonNode definition = Schema.documentAt("/components/securitySchemes/" + scheme);
        String name = definition.path("name").asText();
        return switch (definition.path("in").asText()) {
            case "header" -> new Credential(scheme, name, "");
            case "cookie" -> new Credential(scheme, "Cookie", name + "=");
            default -> new Credential(scheme, "Authorization", "Bearer ");
        };
    }

    String valueFor(User user) {
        return prefix
                + (scheme.equals("roomClientKey")
                        ? Stack.shared().file().get("room_client_key").asText()
                        : user.token());
    }
}
