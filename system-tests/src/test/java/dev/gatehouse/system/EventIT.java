package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;

@SideBySide
class EventIT {
    private final Team team = Team.create();

    @Test
    void aWorkspacesStoryIsToldInOrderOnEachTopic() throws IOException {
        User bob = User.named("Bob");
        JsonNode invite = team.invite();
        bob.accept(invite).ok();
        team.setRole(bob, "admin");
        team.set("who_can_pin_messages", "admins");
        team.ban(bob, "reason", "spam");
        team.unban(bob);
        team.owner()
                .post(team.path("invites/revoke"), Json.of("invite_id", invite.get("id")))
                .ok();
        team.delete();

        assertStory(
                "workspaces",
                "workspace.created",
                "channel.created",
                "member.joined",
                "channel.member_joined",
                "member.joined",
                "channel.member_joined",
                "member.role_changed",
                "workspace.updated",
                "channel.member_removed",
                "member.removed",
                "workspace.deleted");
        assertStory("moderation", "ban.created", "ban.lifted");
        assertStory("invites", "invite.created", "invite.accepted", "invite.revoked");
        assertThat(Events.awaitData("workspaces", team.id(), "member.removed", 1))
                .containsExactly(bob.asTarget(
                        "workspace_id", team.id(), "actor_id", team.owner().id(), "role", "admin", "cause", "banned"));
        JsonNode ban =
                Events.awaitData("moderation", team.id(), "ban.created", 1).get(0);
        assertThat(Stream.of("user_id", "scope", "reason")
                        .map(field -> ban.get(field).asText()))
                .containsExactly(bob.id(), "workspace", "spam");
        assertThat(Events.of("invites", team.id()) + "" + Events.of("workspaces", team.id()) + team.log()
                        + Stack.shared().logs())
                .doesNotContain(invite.get("code").asText(), bob.token());
    }

    @Test
    void replayingTheWorkspacesTopicEndsWithWhatTheMemberListSays() {
        Random random = new Random(1);
        JsonNode invite = team.invite();
        List<User> users = Stream.generate(() -> team.join("member")).limit(8).toList();
        List<String> routes = List.of(
                "members/update-role",
                "members/update-role",
                "members/remove",
                "bans/create",
                "bans/remove",
                "transfer-ownership",
                "leave",
                "accept",
                "accept");
        for (int round = 0; round < 20; round++) {
            Api.atOnce(Stream.<Supplier<Reply>>generate(() -> {
                        User actor = random.nextBoolean() ? Team.ROOT : users.get(random.nextInt(users.size()));
                        User target = users.get(random.nextInt(users.size()));
                        String route = routes.get(random.nextInt(routes.size()));
                        JsonNode body = target.asTarget("role", Team.ROLES.get(random.nextInt(4)));
                        return () -> route.equals("accept")
                                ? target.accept(invite)
                                : Bodies.post(actor, team.path(route), body);
                    })
                    .limit(4)
                    .toList());
        }
        Map<String, String> listed = team.members()
                .valueStream()
                .filter(member -> !member.get("is_banned").asBoolean())
                .collect(Collectors.toMap(
                        member -> member.get("user_id").asText(),
                        member -> member.get("role").asText()));
        team.set("show_join_leave_messages", false);
        Events.awaitData("workspaces", team.id(), "workspace.updated", 1);

        Map<String, String> replayed = new HashMap<>();
        for (JsonNode event : Events.of("workspaces", team.id())) {
            String type = event.get("type").asText();
            if (type.startsWith("gatehouse.member.")) {
                replayed.compute(
                        event.at("/data/user_id").asText(),
                        (user, old) -> type.endsWith("removed")
                                ? null
                                : event.at("/data/role").asText());
            }
        }

        assertThat(replayed).isEqualTo(listed).containsValue("owner");
    }

    @Test
    @Alone
    void theSequenceHasNoGapWhenReplicasWriteAtOnce() {
        Api.atOnce(Collections.nCopies(20, () -> team.owner().post(team.path("invites/create"))))
                .forEach(Reply::ok);

        assertStory("invites", Collections.nCopies(20, "invite.created").toArray(String[]::new));
    }

    @Test
    void aRepeatedEventIsLoggedOnceAndAnUnreadableOneHoldsNothingUp() {
        team.invite();
        team.awaitLog("create_invite", 1);
        String garbage = "not an event " + User.unique();

        Events.publish(
                "invites", team.id(), Events.of("invites", team.id()).get(0).toString());
        Events.publish("invites", team.id(), garbage);
        team.owner()
                .post(
                        team.path("invites/revoke"),
                        Json.of("invite_id", team.invite().get("id")))
                .ok();

        team.awaitLog("revoke_invite", 1);
        assertThat(team.log("action", "create_invite")).hasSize(2);
        await().atMost(Stack.PATIENCE)
                .until(() ->
                        Events.records("dead-letters").stream().anyMatch(record -> garbage.equals(record.value())));
    }

    @Test
    void theWorkspacesTopicIsKeptForEver() throws ExecutionException, InterruptedException {
        ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, "gatehouse.workspaces");
        try (Admin admin = Admin.create(Stack.shared().kafkaClient())) {
            Config config = admin.describeConfigs(List.of(topic)).all().get().get(topic);

            assertThat(config.get("retention.ms").value()).isEqualTo("-1");
            assertThat(config.get("cleanup.policy").value()).isEqualTo("delete");
        }
    }

    private void assertStory(String topic, String... types) {
        await().atMost(Stack.PATIENCE)
                .untilAsserted(() -> assertThat(Events.types(topic, team.id())).containsExactly(types));
        List<JsonNode> events = Events.of(topic, team.id());
        assertThat(Json.each(events, "specversion")).containsOnly("1.0");
        assertThat(Json.each(events, "source")).containsOnly("/gatehouse/" + topic + "/" + team.id());
        assertThat(Json.each(events, "data/workspace_id")).containsOnly(team.id());
        assertThat(Json.each(events, "sequence"))
                .isEqualTo(IntStream.rangeClosed(1, types.length)
                        .mapToObj(n -> String.format(Locale.ROOT, "%020d", n))
                        .toList());
    }
}
