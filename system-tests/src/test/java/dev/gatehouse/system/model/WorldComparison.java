package dev.gatehouse.system.model;

import static dev.gatehouse.system.model.Rows.assertSame;
import static dev.gatehouse.system.model.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Compares the model with the API for the state that spans workspaces. */
record WorldComparison(World world) {
    void checkPlatform() {
        List<String> cast = Stream.of(Person.values()).map(world::id).toList();
        List<JsonNode> bans = walk("/v1/admin/bans?limit=200", "bans").stream()
                .filter(ban -> cast.contains(ban.get("user_id").asText()))
                .toList();
        Stream<String> model = world.platformBans.entrySet().stream()
                .map(ban -> row(world.id(ban.getKey()), ban.getValue().name().toLowerCase(Locale.ROOT)));
        assertSame("platform bans", model, bans, "user_id", "action");
        String log = "/v1/admin/moderation-log?limit=200&actor_id=" + world.id(Person.ROOT);
        Rows.assertLog(
                "the platform's audit log",
                world.log,
                () -> walk(log, "entries").stream()
                        .filter(entry -> !entry.has("workspace_id"))
                        .toList());
    }

    /** Compares what only this user can see. */
    void checkViewOf(Person person) {
        User user = world.user(person);
        List<Workspace> own = world.inOrderOf(person);
        assertThat(Json.each(user.get("/workspaces").ok().get("workspaces"), "id"))
                .as("workspaces of " + person)
                .isEqualTo(own.stream().map(workspace -> workspace.id).toList());
        for (Workspace workspace : own) {
            Stream<String> blocked = workspace.blocks.stream()
                    .filter(block -> block.blocker() == person)
                    .map(block -> world.id(block.blocked()));
            JsonNode actual = user.get("/workspaces/" + workspace.id + "/blocks/list")
                    .ok()
                    .get("blocks");
            assertSame("blocks by " + person + " in " + workspace.id, blocked, actual, "blocked_id");
        }
        Rows.eventually(() -> assertSame(
                "unread counts of " + person,
                own.stream().map(workspace -> counts(workspace, person)),
                user.get("/workspaces/notifications").ok().get("workspaces"),
                "workspace_id",
                "unread_count",
                "notification_count"));
    }

    private static String counts(Workspace workspace, Person person) {
        List<Timeline.Message> unread = workspace.liveChannels().stream()
                .filter(channel -> channel.has(person))
                .flatMap(channel -> channel.timeline.unread(person))
                .filter(message -> !workspace.hides(message.author(), person))
                .toList();
        return row(
                workspace.id,
                unread.size(),
                unread.stream().filter(message -> message.notifies(person)).count());
    }

    private List<JsonNode> walk(String path, String items) {
        List<JsonNode> all = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = world.user(Person.ROOT)
                    .get(path + "&cursor=" + Api.encode(cursor))
                    .ok();
            page.get(items).forEach(all::add);
            cursor = page.path("next_cursor").asText();
        } while (!cursor.isEmpty());
        return all;
    }
}
