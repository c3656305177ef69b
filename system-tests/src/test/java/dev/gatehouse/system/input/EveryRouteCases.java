package dev.gatehouse.system.input;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks every route in the OpenAPI document against the rules that all routes share. */
abstract class EveryRouteCases {
    private static final Scene SCENE = Scene.create();
    private static final User OWNER = SCENE.team().owner();

    static Stream<Operation> withJson() {
        return Contract.operations().stream().filter(Operation::takesJson);
    }

    static Stream<Operation> inAChannel() {
        return Contract.operations().stream().filter(Operation::isInAChannel);
    }

    static Stream<Operation> inAWorkspace() {
        return Contract.operations().stream()
                .filter(operation -> operation.path().contains("{wid}"));
    }

    @ParameterizedTest
    @MethodSource("withJson")
    void refusesABodyThatItCannotRead(Operation operation) {
        String path = SCENE.path(operation);
        OWNER.post(path, "{\"a\": ").isLike("400 invalid_json");
        OWNER.post(path, "[]").isLike("400 invalid_json").says("object");
        OWNER.post(path, "{\"a\":" + "[".repeat(32) + "]".repeat(32) + "}")
                .isLike("400 invalid_json")
                .says("32");
        OWNER.post(path, " ".repeat(1024 * 1024) + "{}").isLike("413 too_large").says("1 MiB");
        Api.send(OWNER.request().contentType("text/xml").body("<a/>"), "POST", path)
                .isLike(path.startsWith("/access/") ? "400 invalid_request" : "415 unsupported_media_type");
    }

    @ParameterizedTest
    @MethodSource("inAWorkspace")
    void isNotFoundForAnUnknownWorkspace(Operation operation) {
        SCENE.with("wid", "01KCWQ4M9T3V8XG2H6N5RJZB7D")
                .call(Team.ROOT, operation)
                .isLike("404 workspace_not_found");
        SCENE.with("wid", "nonsense%00").call(OWNER, operation).isLike("404 workspace_not_found");
    }

    @ParameterizedTest
    @MethodSource("inAChannel")
    void isNotFoundForAnUnknownChannel(Operation operation) {
        SCENE.with("cid", "nonsense")
                .with("roomID", "a%00")
                .with("chat_id", "0")
                .call(Team.ROOT, operation)
                .isLike("404 channel_not_found");
    }
}
