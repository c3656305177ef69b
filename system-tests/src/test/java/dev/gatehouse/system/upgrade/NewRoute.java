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
    static final List<NewRoute> ALL = List.of(
            new NewRoute("POST /v1/admin/users/{user_id}/revoke-roles", HELD_BACK, NewRoute::revokeRoles),
            new NewRoute("POST /channels/{cid}/hidden-users", "200", NewRoute::hiddenAuthors));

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
