package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A route that the previous release lacks. While that release's pods run, the route must answer {@code besidePrevious},
 * and a refusal must change nothing. Once they are gone, it must answer 200. Each call creates the data that it needs.
 */
record NewRoute(String operation, String besidePrevious, BiFunction<Gateway, Community, Answer> call) {
    static final String HELD_BACK = "503 upgrade_in_progress";

    /** Add a row for each new route. {@link CompatibilityTest} fails while one is missing. */
    static final List<NewRoute> ALL = Stream.concat(
                    Stream.of(
                            new NewRoute(
                                    "POST /v1/admin/users/{user_id}/revoke-roles", HELD_BACK, NewRoute::revokeRoles),
                            new NewRoute("POST /channels/{cid}/hidden-users", "200", NewRoute::hiddenAuthors),
                            new NewRoute(
                                    "GET /me",
                                    "200",
                                    (gateway, community) -> gateway.get(community.person("member"), "/me")),
                            new NewRoute(
                                    "GET /v1/admin/users",
                                    "200",
                                    (gateway, community) -> gateway.get(community.root(), "/v1/admin/users?query=a")),
                            new NewRoute(
                                    "GET /v1/admin/workspaces",
                                    "200",
                                    (gateway, community) ->
                                            gateway.get(community.root(), "/v1/admin/workspaces?query=a")),
                            new NewRoute(
                                    "POST /workspaces/{wid}/members/get",
                                    "200",
                                    (gateway, community) -> gateway.post(
                                            community.root(),
                                            community.path("/members/get"),
                                            Json.of(
                                                    "user_id",
                                                    community.person("member").id()))),
                            inOwnWorkspace("invites/pause", null, Json.of("duration_seconds", 60)),
                            inOwnWorkspace("invites/resume", null, Json.of()),
                            inOwnWorkspace(
                                    "bans/update",
                                    "bans/create",
                                    Json.of("user_id", "nobody", "allow_non_member", true, "duration_hours", 1)),
                            inOwnWorkspace(
                                    "bans/bulk-remove",
                                    "bans/bulk-create",
                                    Json.of("user_ids", List.of("nobody"), "allow_non_member", true)),
                            new NewRoute(
                                    "POST /workspaces/{wid}/timeouts/update",
                                    HELD_BACK,
                                    (gateway, community) -> lengthen(gateway, community, false)),
                            new NewRoute(
                                    "POST /channels/{cid}/bans/update",
                                    HELD_BACK,
                                    (gateway, community) -> lengthen(gateway, community, true)),
                            new NewRoute("POST /workspaces/{wid}/invites/undo", HELD_BACK, NewRoute::undo)),
                    Stream.of(ReviewRoutes.ALL, ChatServerRoutes.ALL, DataRoutes.ALL)
                            .flatMap(List::stream))
            .toList();

    /** A route that is tried in a workspace of its own, after {@code first} has been sent the same body. */
    private static NewRoute inOwnWorkspace(String route, String first, JsonNode body) {
        return new NewRoute("POST /workspaces/{wid}/" + route, HELD_BACK, (gateway, community) -> {
            Person owner = community.stranger();
            String workspace = found(gateway, owner);
            if (first != null) {
                gateway.post(owner, workspace + first, body).ok();
            }
            return gateway.post(owner, workspace + route, body);
        });
    }

    private static Answer lengthen(Gateway gateway, Community community, boolean channelBan) {
        Person owner = community.stranger();
        String workspace = found(gateway, owner);
        String user = community.stranger().id();
        gateway.post(
                        community.backend(),
                        workspace + "members/add",
                        Json.of("members", List.of(Json.of("user_id", user))))
                .ok();
        String sanctions = channelBan
                ? "/channels/"
                        + gateway.post(owner, workspace + "channels/list")
                                .ok()
                                .at("/channels/0/id")
                                .asText() + "/bans/"
                : workspace + "timeouts/";
        gateway.post(owner, sanctions + "create", Json.of("user_id", user, "duration_seconds", 3600))
                .ok();
        return gateway.post(owner, sanctions + "update", Json.of("user_id", user, "duration_seconds", 7200));
    }

    private static Answer undo(Gateway gateway, Community community) {
        Person owner = community.stranger();
        String workspace = found(gateway, owner);
        JsonNode invite = gateway.post(owner, workspace + "invites/create").ok().get("invite");
        Answer answer = gateway.post(owner, workspace + "invites/undo", Json.of("invite_id", invite.get("id")));
        gateway.get(owner, "/invites/" + invite.get("code").asText())
                .is(answer.status() == 200 ? "404 invite_not_found" : "200");
        return answer;
    }

    /** Creates a workspace, and returns the start of its routes' paths. */
    static String found(Gateway gateway, Person owner) {
        return "/workspaces/"
                + gateway.post(owner, "/workspaces/create", Json.of("name", owner.id()))
                        .ok()
                        .at("/workspace/id")
                        .asText()
                + "/";
    }

    private static Answer revokeRoles(Gateway gateway, Community community) {
        Person admin = community.stranger("platform-admin");
        gateway.get(admin, community.path("")).ok();
        Answer answer = gateway.post(community.root(), "/v1/admin/users/" + admin.id() + "/revoke-roles");
        gateway.get(admin, community.path("")).is(answer.status() == 200 ? "404 workspace_not_found" : "200");
        return answer;
    }

    private static Answer hiddenAuthors(Gateway gateway, Community community) {
        List<String> authors = Stream.of("banned", "blocked", "owner")
                .map(part -> community.person(part).id())
                .toList();
        Answer answer = gateway.post(
                community.backend(),
                community.channelPath("staff", "/hidden-users"),
                Json.of(
                        "author_ids",
                        authors,
                        "viewer_id",
                        community.person("member").id()));
        // UpgradeIT judges the status, which is 404 through an old gateway or moderation-service.
        if (answer.status() == 200) {
            assertThat(answer.ok().get("user_ids"))
                    .map(JsonNode::asText)
                    .containsExactlyElementsOf(authors.subList(0, 2));
        }
        return answer;
    }

    @Override
    public String toString() {
        return operation;
    }
}
