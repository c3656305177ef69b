package dev.gatehouse.system.plans;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.MarkedUser;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.stream.IntStream;

/** Reaches the statements that a route's plainest request does not: those of options, of ordinary users and of an erasure. */
final class Journey {
    private final MarkedUser marked = new MarkedUser().describe();
    private final Team team = marked.team;
    private final User owner = team.owner();
    private final User bob = team.join("member");

    void travel() {
        joinAndLeave();
        chat();
        list();
        owner.get("/me/export").ok();
        marked.user.get("/me/export").ok();
        marked.erase();
        MarkedUser.awaitErasedWithoutGrace(marked.user);
    }

    private void joinAndLeave() {
        team.set("join_limit", Json.of("count", 100, "seconds", 60, "pause_seconds", 60));
        JsonNode invite = team.invite("max_uses", 10);
        User carol = User.named("Carol");
        carol.accept(invite).ok();
        team.timeOut(carol, 1);
        team.ban(carol, "hide_messages", true);
        owner.post(team.path("bans/remove"), carol.asTarget("restore_membership", true))
                .ok();
        carol.post(team.path("leave")).ok();
        for (String status : List.of("active", "former")) {
            owner.post(team.path("members/list"), Json.of("invite_id", invite.get("id"), "status", status))
                    .ok();
        }
        owner.post(team.path("members/get"), carol.asTarget()).ok();
    }

    private void chat() {
        Channel channel = team.channel(Team.BACKEND, "external_id", User.unique(), "owner_id", bob.id());
        channel.add(owner);
        List<ObjectNode> posts = IntStream.range(0, 130)
                .mapToObj(i -> activity("message.posted", channel, i).put("author_id", bob.id()))
                .toList();
        Team.BACKEND.post("/activity", Json.of("events", posts)).ok();
        owner.get("/workspaces/notifications").ok();
        Team.BACKEND
                .post(
                        "/activity",
                        Json.of(
                                "events",
                                List.of(
                                        activity("message.deleted", channel, 1),
                                        activity("channel.read", channel, 125).put("user_id", owner.id()))))
                .ok();
        owner.get("/workspaces/notifications").ok();
        bob.post(team.path("channels/list")).ok();
        bob.post(team.path("appeals/list")).ok();
    }

    private void list() {
        for (String status : List.of("active", "timed_out", "banned", "former")) {
            owner.post(team.path("members/list"), Json.of("status", status)).ok();
        }
        owner.post(team.path("members/list"), Json.of("role", "member")).ok();
        for (String list : List.of("members/list", "bans/list")) {
            owner.post(team.path(list), Json.of("query", "bob")).ok();
        }
        for (String filter : List.of("actor_id", "target_id")) {
            team.log(filter, owner.id());
            Team.ROOT
                    .get("/v1/admin/moderation-log?" + filter + "=" + owner.id())
                    .ok();
        }
        team.log("action", "add_member");
    }

    private static ObjectNode activity(String type, Channel channel, int message) {
        return Json.of("type", type, "channel_id", channel.id(), "message_id", "m" + message);
    }
}
