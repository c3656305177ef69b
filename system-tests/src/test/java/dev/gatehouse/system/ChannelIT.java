package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SideBySide
class ChannelIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void everyNewMemberJoinsTheDefaultChannels() {
        Channel general = team.general();
        Channel news = team.channel(alice, "is_default", true);
        User invited = User.named("Carol");
        invited.accept(team.invite("role", "guest")).ok();
        User added = team.join("member");

        assertThat(general.view().get("name").asText()).isEqualTo("general");
        assertThat(general.view().has("owner_id")).isFalse();
        assertThat(general.members()).containsExactly(alice.id(), bob.id(), invited.id(), added.id());
        assertThat(news.members()).containsExactly(alice.id(), invited.id(), added.id());
        assertThat(Json.each(team.awaitLog("create_channel", 1), "target_id")).containsExactly(news.id());
    }

    @ParameterizedTest
    @CsvSource({
        "everyone, guest, 200",
        "members, guest, 403 insufficient_role",
        "members, member, 200",
        "admins, member, 403 insufficient_role",
        "admins, admin, 200"
    })
    void theSettingSaysWhoCreatesChannels(String level, String role, String outcome) {
        team.set("who_can_create_channels", level);

        create(team.join(role)).is(outcome);
    }

    @Test
    void someFieldsNeedMoreThanThat() {
        create(bob, "is_default", true).is("403 insufficient_role");
        create(alice, "is_default", true, "type", "private").isInvalid("is_default");
        create(alice, "external_id", "mine").is("403 insufficient_role");
        create(alice, "owner_id", bob.id()).is("403 insufficient_role");
        create(Team.BACKEND, "owner_id", "nobody").is("400 target_not_member");
        create(alice, "name", null).isInvalid("name");
        create(alice, "type", "secret").isInvalid("type");

        assertThat(visibleTo(alice)).hasSize(1);
    }

    @Test
    void anExternalIdNamesTheChannelUntilItsWorkspaceIsDeleted() {
        long number = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
        Channel channel = team.channel(Team.BACKEND, "external_id", number, "owner_id", bob.id());
        Team other = Team.create();
        JsonNode same = Json.of("name", "same", "external_id", "" + number);

        assertThat(Json.each(
                        bob.post("/channels/" + number + "/members/list").ok().get("members"), "channel_id"))
                .containsExactly(channel.id());
        Team.ROOT.post(other.path("channels/create"), same).is("400 external_id_taken");
        Team.ROOT
                .post(other.general().path("update"), Json.of("external_id", channel.id()))
                .is("400 external_id_taken");

        team.delete();
        bob.post(channel.path("join")).is("404 channel_not_found");
        Team.BACKEND.post(other.general().path("update"), same).ok();
        assertThat(Team.ROOT
                        .post(other.general().path("update"), Json.of("external_id", ""))
                        .ok()
                        .get("channel")
                        .has("external_id"))
                .isFalse();
    }

    @Test
    void eachRoleSeesItsOwnChannels() {
        Channel open = team.channel(bob);
        Channel closed = team.channel(bob, "type", "private");
        String general = team.general().id();
        User guest = team.join("guest");
        User member = team.join("member");

        assertThat(visibleTo(bob)).containsExactly(general, open.id(), closed.id());
        assertThat(visibleTo(team.join("admin"))).containsExactly(general, open.id(), closed.id());
        assertThat(visibleTo(member)).containsExactly(general, open.id());
        assertThat(visibleTo(guest)).containsExactly(general);
        for (String route : List.of("join", "leave", "members/list", "update", "delete", "bans/list")) {
            member.post(closed.path(route)).is("404 channel_not_found");
            guest.post(open.path(route)).is("403 insufficient_role");
        }
        alice.post(closed.path("join")).is("403 insufficient_role");

        bob.post(closed.path("members/add"), guest.asTarget()).ok();
        assertThat(visibleTo(guest)).containsExactly(general, closed.id());
        guest.post(closed.path("members/list")).ok();
    }

    @Test
    void membersJoinAddAndLeaveAndRepeatsChangeNothing() {
        Channel channel = team.channel(alice);
        User carol = team.join("member");
        User guest = team.join("guest");
        bob.post(channel.path("members/add"), carol.asTarget()).is("403 insufficient_role");

        for (int repeat = 0; repeat < 2; repeat++) {
            bob.post(channel.path("join")).ok();
            bob.post(channel.path("members/add"), guest.asTarget()).ok();
        }
        guest.post(channel.path("members/add"), carol.asTarget()).is("403 insufficient_role");
        bob.post(channel.path("members/add"), team.join("outsider").asTarget()).is("400 target_not_member");
        assertThat(Json.each(bob.walk(channel.path("members/list"), "members", Json.of("limit", 1)), "user_id"))
                .containsExactly(alice.id(), bob.id(), guest.id());

        bob.post(channel.path("leave")).ok();
        bob.post(channel.path("leave")).ok();
        alice.post(channel.path("members/remove"), carol.asTarget()).is("404 user_not_found");
        alice.post(channel.path("members/remove"), guest.asTarget()).ok();

        assertThat(channel.members()).containsExactly(alice.id());
        assertThat(Json.each(Events.awaitData("workspaces", team.id(), "channel.member_removed", 2), "cause"))
                .containsExactly("left", "removed");
        assertThat(Json.each(team.awaitLog("remove_channel_member", 1), "metadata/channel_id"))
                .containsExactly(channel.id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"leave", "members/remove", "bans/create"})
    void leavingTheWorkspaceEndsEveryChannelAndItsOwnership(String route) {
        Channel owned = team.channel(bob, "type", "private");
        assertThat(owned.view().get("owner_id").asText()).isEqualTo(bob.id());

        Bodies.post(route.equals("leave") ? bob : alice, team.path(route), bob.asTarget())
                .ok();

        assertThat(owned.members()).isEmpty();
        assertThat(team.general().members()).containsExactly(alice.id());
        assertThat(Json.each(Events.awaitData("workspaces", team.id(), "channel.member_removed", 2), "owner"))
                .containsExactly("false", "true");
        alice.post(team.path("bans/remove"), bob.asTarget());
        team.add(bob, "member");
        bob.post(owned.path("members/list")).is("404 channel_not_found");
        assertThat(owned.view().has("owner_id")).isFalse();
    }

    @Test
    void itsOwnerAndAdminsChangeAndDeleteAChannel() throws SQLException {
        Channel channel = team.channel(bob);
        User carol = channel.add(team.join("member"));
        carol.post(channel.path("update"), Json.of("name", "mine")).is("403 insufficient_role");
        carol.post(channel.path("delete")).is("403 insufficient_role");
        bob.post(channel.path("update"), Json.of("is_default", true)).is("403 insufficient_role");

        bob.post(channel.path("update"), Json.of("name", "renamed")).ok();
        bob.post(channel.path("update"), Json.of("name", "renamed")).ok();
        JsonNode changed = alice.post(channel.path("update"), Json.of("type", "private"))
                .ok()
                .get("channel");
        assertThat(Stream.of("name", "type", "is_member")
                        .map(field -> changed.get(field).asText()))
                .containsExactly("renamed", "private", "false");

        bob.post(channel.path("bans/create"), carol.asTarget()).ok();
        bob.post(channel.path("delete")).ok();

        alice.post(channel.path("members/list")).is("404 channel_not_found");
        team.awaitLog("delete_channel", 1);
        assertThat(Json.each(team.log("action", "update_channel"), "metadata/old/name"))
                .containsExactly("renamed", "room");
        await().atMost(Stack.PATIENCE)
                .until(() -> Stack.shared().count("moderation", "sanction WHERE scope_id = ?", channel.id()) == 0);
        assertThat(Stack.shared().count("workspace", "restriction WHERE scope_id = ?", channel.id()))
                .isZero();
    }

    @Test
    void aKickReachesSomeoneWhoOnlyListens() {
        Channel channel = team.channel(alice);
        JsonNode kick = bob.asTarget("actor", Json.of("id", alice.id()), "channel", channel.id());

        Api.internal("/internal/live/kick", kick).ok();

        assertThat(Json.each(Events.awaitData("workspaces", team.id(), "channel.kicked", 1), "user_id"))
                .containsExactly(bob.id());
    }

    @Test
    void theLastDefaultChannelStays() {
        Channel general = team.general();
        alice.post(general.path("delete")).is("403 last_default_channel");
        alice.post(general.path("update"), Json.of("is_default", false)).is("403 last_default_channel");
        alice.post(general.path("update"), Json.of("type", "private")).isInvalid("is_default");

        Channel next = team.channel(alice, "is_default", true);

        assertThat(Api.outcomesAtOnce(
                        List.of(() -> alice.post(general.path("delete")), () -> alice.post(next.path("delete")))))
                .containsExactlyInAnyOrder("200", "403 last_default_channel");
    }

    private Reply create(User creator, Object... fields) {
        return creator.post(
                team.path("channels/create"), Json.of("name", "room").<ObjectNode>setAll(Json.of(fields)));
    }

    private List<String> visibleTo(User user) {
        return Json.each(user.walk(team.path("channels/list"), "channels", Json.of("limit", 2)), "id");
    }
}
