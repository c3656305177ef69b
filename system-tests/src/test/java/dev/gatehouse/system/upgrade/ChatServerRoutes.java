package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Json;
import java.util.List;

/** The rows of {@link NewRoute#ALL} for the routes that a chat server reads. None is held back during an upgrade. */
final class ChatServerRoutes {
    static final List<NewRoute> ALL = List.of(
            new NewRoute(
                    "GET /channels/{cid}",
                    "200",
                    (gateway, community) -> gateway.get(community.backend(), community.channelPath("staff", ""))),
            new NewRoute(
                    "GET /workspaces/{wid}/unread",
                    "200",
                    (gateway, community) -> gateway.get(community.person("member"), community.path("/unread"))),
            search("subject"),
            search("resource"),
            search("action"));

    private ChatServerRoutes() {}

    private static NewRoute search(String what) {
        String path = "/access/v1/search/" + what;
        return new NewRoute("POST " + path, "200", (gateway, community) -> {
            Answer answer = gateway.post(
                    community.backend(),
                    path,
                    Json.of(
                            "subject",
                                    Json.of(
                                            "type",
                                            "user",
                                            "id",
                                            community.person("member").id()),
                            "action", Json.of("name", "read"),
                            "resource",
                                    Json.of(
                                            "type",
                                            "workspace",
                                            "id",
                                            community.path("").replace("/workspaces/", ""))));
            if (answer.status() == 200) {
                assertThat(answer.ok().get("results")).isNotEmpty();
            }
            return answer;
        });
    }
}
