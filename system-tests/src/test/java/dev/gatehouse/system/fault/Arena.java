package dev.gatehouse.system.fault;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A workspace whose members all clients act on. Its owner is never a target. */
record Arena(Team team, Channel general, List<User> users, String openCode, AtomicReference<JsonNode> limitedInvite) {
    static final int LIMITED_USES = 3;

    record Request(User caller, String path, JsonNode body) {}

    static Arena create(int size) {
        Team team = Team.create();
        List<User> users =
                Stream.generate(() -> team.join("member")).limit(size).toList();
        return new Arena(
                team,
                team.general(),
                users,
                team.invite().get("code").asText(),
                new AtomicReference<>(team.invite("max_uses", LIMITED_USES)));
    }

    Request request(Act act, User user) {
        return switch (act) {
            case ACCEPT -> accept(user, openCode);
            case ACCEPT_LIMITED -> accept(user, limitedInvite.get().get("code").asText());
            case BAN -> byOwner("bans/create", user.asTarget("allow_non_member", true));
            case UNBAN -> byOwner("bans/remove", user.asTarget());
            case TIME_OUT -> byOwner("timeouts/create", user.asTarget("duration_seconds", 86_400));
            case END_TIMEOUT -> byOwner("timeouts/remove", user.asTarget());
            case CHANNEL_BAN -> new Request(team.owner(), general.path("bans/create"), user.asTarget());
            case CHANNEL_UNBAN -> new Request(team.owner(), general.path("bans/remove"), user.asTarget());
            case PLATFORM_BAN -> new Request(Team.ROOT, user.onPlatform("ban"), Json.of("reason", "spam"));
            case PLATFORM_UNBAN -> new Request(Team.ROOT, user.onPlatform("unban"), Json.of());
            case BLOCK -> byOwner("blocks/create", user.asTarget());
            case UNBLOCK -> byOwner("blocks/remove", user.asTarget());
            case PROMOTE -> byOwner("members/update-role", user.asTarget("role", "admin"));
            case DEMOTE -> byOwner("members/update-role", user.asTarget("role", "member"));
            case REMOVE -> byOwner("members/remove", user.asTarget());
            case MAY_POST -> check(user, "post", "workspace", team.id());
            case MAY_MODERATE -> check(user, "moderate", "workspace", team.id());
            case MAY_READ_CHANNEL -> check(user, "read", "channel", general.id());
            case GET_WORKSPACE -> new Request(user, team.path(), null);
            case LIST_BANS -> new Request(user, team.path("bans/list"), Json.of("limit", 1));
        };
    }

    Request byOwner(String route, JsonNode body) {
        return new Request(team.owner(), team.path(route), body);
    }

    private static Request accept(User user, String code) {
        return new Request(user, "/invites/" + code + "/accept", Json.of());
    }

    private static Request check(User user, String action, String type, String id) {
        return new Request(
                Team.BACKEND,
                "/access/v1/evaluation",
                Json.of(
                        "subject",
                        Json.of("type", "user", "id", user.id()),
                        "action",
                        Json.of("name", action),
                        "resource",
                        Json.of("type", type, "id", id)));
    }
}
