package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.upgrade.Switchboard.Cut;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;

/** A workspace in which the previous release was interrupted during a ban, a lift and an accept. */
record Unfinished(Stack stack, Cut cut, String id, Person owner, Person target, Person pardoned, Person joiner) {
    static Unfinished leave(Rollout rollout, Cut cut) {
        Stack stack = rollout.stack();
        Gateway gateway = rollout.through(Chain.PREVIOUS);
        String name = "cut-" + UUID.randomUUID();
        Person owner = Person.of(stack, name + "-owner");
        Person target = Person.of(stack, name + "-target");
        Person pardoned = Person.of(stack, name + "-pardoned");
        Person joiner = Person.of(stack, name + "-joiner");
        JsonNode created =
                gateway.post(owner, "/workspaces/create", Json.of("name", name)).ok();
        String id = created.at("/workspace/id").asText();
        String path = "/workspaces/" + id;
        JsonNode invite = gateway.post(owner, path + "/invites/create").ok();
        String accept = "/invites/" + invite.at("/invite/code").asText() + "/accept";
        gateway.post(target, accept).ok();
        gateway.post(pardoned, accept).ok();
        gateway.post(owner, path + "/blocks/create", target.asTarget()).ok();
        gateway.post(owner, path + "/bans/create", pardoned.asTarget()).ok();

        List<Supplier<Answer>> commands = List.of(
                () -> gateway.post(owner, path + "/bans/create", target.asTarget("reason", "Cut short")),
                () -> gateway.post(owner, path + "/bans/remove", pardoned.asTarget()),
                () -> gateway.post(joiner, accept));
        for (Supplier<Answer> command : commands) {
            rollout.cutNextOldCommand(cut);
            command.get().is("503 unavailable");
        }
        return new Unfinished(stack, cut, id, owner, target, pardoned, joiner);
    }

    long pendingCommands() throws SQLException {
        return stack.count("moderation", "pending_command WHERE scope_id = ?", id)
                + stack.count("invite", "pending_command WHERE user_id = ?", joiner.id());
    }

    /** What workspace-service had applied is wholly done, and what never reached it is not done at all. */
    void assertSettled(Gateway gateway) {
        await().atMost(Stack.PATIENCE).until(() -> pendingCommands() == 0);
        boolean done = cut == Cut.REPLY_LOST;
        String path = "/workspaces/" + id;
        gateway.get(target, path).is(done ? "403 banned" : "200");
        gateway.get(pardoned, path).is(done ? "404 workspace_not_found" : "403 banned");
        gateway.get(joiner, path).is(done ? "200" : "404 workspace_not_found");
        assertThat(Json.each(gateway.post(owner, path + "/bans/list").ok().get("bans"), "user_id"))
                .containsExactly(done ? target.id() : pardoned.id());
        assertThat(Json.each(gateway.post(owner, path + "/invites/list").ok().get("invites"), "use_count"))
                .containsExactly(done ? "3" : "2");
        List<String> actions = done
                ? List.of("create_invite", "ban_user", "ban_user", "unban_user")
                : List.of("create_invite", "ban_user");
        await().atMost(Stack.PATIENCE).untilAsserted(() -> {
            JsonNode log = gateway.post(owner, path + "/moderation-log/list").ok();
            assertThat(Json.each(log.get("entries"), "action")).containsExactlyInAnyOrderElementsOf(actions);
        });
    }

    void assertOneEventForEachChange(PublishedEvents events) {
        int done = cut == Cut.REPLY_LOST ? 1 : 0;
        List<String> types = Json.each(events.of(id), "type");
        assertThat(types).filteredOn("gatehouse.ban.created"::equals).hasSize(1 + done);
        assertThat(types).filteredOn("gatehouse.ban.lifted"::equals).hasSize(done);
        assertThat(types).filteredOn("gatehouse.invite.accepted"::equals).hasSize(2 + done);
    }
}
