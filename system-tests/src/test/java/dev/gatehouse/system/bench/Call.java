package dev.gatehouse.system.bench;

import com.fasterxml.jackson.databind.JsonNode;

/** A request, with the status and a part of the body that a correct response has. */
record Call(String method, String path, String token, String body, int status, String expected) {
    static Call get(String path, String token, String expected) {
        return new Call("GET", path, token, "", 200, expected);
    }

    static Call post(String path, String token, JsonNode body, String expected) {
        return new Call("POST", path, token, body.toString(), 200, expected);
    }

    Call by(String otherToken) {
        return new Call(method, path, otherToken, body, status, expected);
    }

    String toLine() {
        return String.join("\t", method, path, token, body, "" + status, expected);
    }
}
