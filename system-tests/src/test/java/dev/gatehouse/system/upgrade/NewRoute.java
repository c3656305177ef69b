package dev.gatehouse.system.upgrade;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A route that the previous release lacks. While that release's pods run, the route must answer {@code besidePrevious},
 * and a refusal must change nothing. Once they are gone, it must answer 200. Each call creates the data that it needs.
 */
record NewRoute(String operation, String besidePrevious, BiFunction<Gateway, Community, Answer> call) {
    static final String HELD_BACK = "503 upgrade_in_progress";

    /** Add a row for each new route. {@link CompatibilityTest} fails while one is missing. */
    static final List<NewRoute> ALL =
            List.of(new NewRoute("POST /v1/admin/users/{user_id}/revoke-roles", HELD_BACK, NewRoute::revokeRoles));

    private static Answer revokeRoles(Gateway gateway, Community community) {
        Person admin = community.stranger("platform-admin");
        gateway.get(admin, community.path("")).ok();
        Answer answer = gateway.post(community.root(), "/v1/admin/users/" + admin.id() + "/revoke-roles");
        gateway.get(admin, community.path("")).is(answer.status() == 200 ? "404 workspace_not_found" : "200");
        return answer;
    }

    @Override
    public String toString() {
        return operation;
    }
}
