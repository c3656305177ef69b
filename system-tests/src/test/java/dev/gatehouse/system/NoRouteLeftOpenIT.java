package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Contract.Operation;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that every route refuses five kinds of unauthorised caller. Exceptions must be listed here. */
@SideBySide
class NoRouteLeftOpenIT {
    private static final Set<String> FOR_ANYONE = Set.of("previewInvite", "downloadFile", "getAuthzenConfiguration");
    // These routes concern only the caller, or an invite whose code the caller has.
    private static final Set<String> FOR_ANY_USER =
            Set.of("listWorkspaces", "createWorkspace", "reorderWorkspaces", "getNotifications", "acceptInvite");
    private static final Set<String> HIDDEN_FROM_OUTSIDERS =
            Set.of("getWorkspace", "listMembers", "getMember", "leaveWorkspace");

    private static final Scene SCENE = Scene.create();
    private static final User OUTSIDER = User.named("Olga");
    private static final User FOREIGN_ADMIN = Team.create().join("admin");
    private static final User BANNED = SCENE.team().join("admin");
    private static final User PLATFORM_BANNED = SCENE.team().join("owner");

    @BeforeAll
    static void ban() {
        SCENE.team().ban(BANNED);
        Team.ROOT
                .post(PLATFORM_BANNED.onPlatform("ban"), Json.of("reason", "spam"))
                .ok();
    }

    static Stream<Operation> closedOperations() {
        return Contract.operations().stream().filter(operation -> !FOR_ANYONE.contains(operation.id()));
    }

    @ParameterizedTest
    @MethodSource("closedOperations")
    void refusesThoseWhoHaveNoBusinessThere(Operation operation) {
        assertThat(SCENE.call(null, operation)
                        .isLike("401 missing_token")
                        .response()
                        .header("WWW-Authenticate"))
                .startsWith("Bearer");
        SCENE.call(new User("bob", OUTSIDER.token() + "x"), operation).isLike("401 invalid_token");
        if (operation.path().startsWith("/me")) {
            SCENE.call(PLATFORM_BANNED, operation)
                    .is(operation.id().equals("createAppeal") ? "404 sanction_not_found" : "200");
            return;
        }
        SCENE.call(PLATFORM_BANNED, operation).isLike("403 platform_banned").says("banned from this platform");
        if (FOR_ANY_USER.contains(operation.id())) {
            return;
        }
        boolean inWorkspace = operation.path().matches(".*\\{(wid|cid|roomID|chat_id)}.*");
        String toOutsiders =
                HIDDEN_FROM_OUTSIDERS.contains(operation.id()) ? "404 workspace_not_found" : "403 not_a_member";
        for (User outsider : List.of(OUTSIDER, FOREIGN_ADMIN)) {
            SCENE.call(outsider, operation).isLike(inWorkspace ? toOutsiders : "403 insufficient_role");
        }
        SCENE.call(BANNED, operation).isLike(inWorkspace ? "403 banned" : "403 insufficient_role");
    }
}
