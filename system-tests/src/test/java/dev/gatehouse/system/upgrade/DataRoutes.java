package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Api;
import java.util.List;

/** The rows of {@link NewRoute#ALL} for the routes that bring data in and out. */
final class DataRoutes {
    static final List<NewRoute> ALL = List.of(
            new NewRoute("POST /workspaces/{wid}/bans/import", NewRoute.HELD_BACK, DataRoutes::importBans),
            new NewRoute(
                    "POST /workspaces/{wid}/bans/imports/list",
                    "200",
                    (gateway, community) -> gateway.post(community.root(), community.path("/bans/imports/list"))),
            new NewRoute(
                    "GET /workspaces/{wid}/bans/export",
                    "200",
                    (gateway, community) -> gateway.get(community.root(), community.path("/bans/export"))),
            new NewRoute(
                    "GET /me/export",
                    NewRoute.HELD_BACK,
                    (gateway, community) -> gateway.get(community.person("member"), "/me/export")),
            new NewRoute(
                    "GET /v1/admin/users/{user_id}/export",
                    NewRoute.HELD_BACK,
                    (gateway, community) -> gateway.get(community.root(), on(community.person("member"), "export"))),
            new NewRoute(
                    "POST /v1/admin/users/{user_id}/erase",
                    NewRoute.HELD_BACK,
                    (gateway, community) -> erase(gateway, community, community.stranger())),
            new NewRoute("GET /v1/admin/users/{user_id}/erasure", NewRoute.HELD_BACK, (gateway, community) -> {
                Person user = community.stranger();
                erase(gateway, community, user);
                return gateway.get(community.root(), on(user, "erasure"));
            }));

    private DataRoutes() {}

    private static Answer importBans(Gateway gateway, Community community) {
        Person owner = community.stranger();
        String workspace = NewRoute.found(gateway, owner);
        Answer answer = gateway.postFile(owner, workspace + "bans/import", "nobody");
        assertThat(gateway.post(owner, workspace + "bans/list").ok().get("bans"))
                .hasSize(answer.status() == 200 ? 1 : 0);
        return answer;
    }

    private static Answer erase(Gateway gateway, Community community, Person user) {
        gateway.get(user, "/workspaces").ok();
        Answer answer = gateway.post(community.root(), on(user, "erase"));
        gateway.get(user, "/workspaces").is(answer.status() == 200 ? "401 invalid_token" : "200");
        return answer;
    }

    private static String on(Person user, String action) {
        return "/v1/admin/users/" + Api.encode(user.id()) + "/" + action;
    }
}
