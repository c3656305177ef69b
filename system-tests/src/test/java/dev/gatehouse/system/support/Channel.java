package dev.gatehouse.system.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A channel, and shorthand for looking into it. */
public record Channel(Team team, String id) {
    public String path(String route) {
        return "/channels/" + id + "/" + route;
    }

    public User add(User user) {
        Team.ROOT.post(path("members/add"), user.asTarget()).ok();
        return user;
    }

    public List<String> members() {
        return Json.each(Team.ROOT.walk(path("members/list"), "members", Json.of("limit", 200)), "user_id");
    }

    public JsonNode bans() {
        return Team.ROOT.post(path("bans/list")).ok().get("bans");
    }

    /** Returns the channel as a platform admin sees it in the list. */
    public JsonNode view() {
        return Team.ROOT.walk(team.path("channels/list"), "channels", Json.of()).stream()
                .filter(channel -> channel.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
