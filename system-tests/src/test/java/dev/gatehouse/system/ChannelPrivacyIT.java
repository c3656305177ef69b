package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Checks that channels leak neither private details through their ban lists nor the existence of a private channel. */
@SideBySide
class ChannelPrivacyIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void belowAdminABanListHasNoAddressOfAFormerMember() {
        team.set("who_can_see_emails", "everyone");
        Channel channel = team.channel(bob);
        User present = team.join("guest");
        User left = team.join("member");
        User banned = team.join("member");
        left.post(team.path("leave")).ok();
        team.ban(banned);
        String room = "/blockStatus/room/" + channel.id();

        String answers =
                bob.post(channel.path("bans/create"), present.asTarget()).ok().toString()
                        + bob.post(channel.path("bans/create"), left.asTarget()).ok()
                        + Api.send(bob.roomRequest(), "POST", room + "/" + banned.id())
                                .ok()
                        + Api.send(bob.roomRequest(), "GET", room).ok();

        assertThat(answers).doesNotContain(left.email(), banned.email());
        assertThat(listed(bob, channel, "user_email"))
                .isEqualTo(Map.of(present.id(), present.email(), left.id(), "", banned.id(), ""));
        assertThat(listed(team.join("admin"), channel, "user_email"))
                .isEqualTo(Map.of(present.id(), present.email(), left.id(), left.email(), banned.id(), banned.email()));
    }

    @Test
    void belowAdminABanListHasOnlyTheCallersOwnReasons() {
        Channel channel = team.channel(bob);
        User first = team.join("guest");
        User second = team.join("guest");
        bob.post(channel.path("bans/create"), first.asTarget("reason", "off topic"))
                .ok();
        alice.post(channel.path("bans/create"), second.asTarget("reason", "under review"))
                .ok();

        assertThat(listed(bob, channel, "reason")).isEqualTo(Map.of(first.id(), "off topic", second.id(), ""));
        assertThat(Api.send(bob.roomRequest(), "GET", "/blockStatus/room/" + channel.id())
                        .ok()
                        .toString())
                .doesNotContain("under review");
        assertThat(listed(team.join("admin"), channel, "reason"))
                .isEqualTo(Map.of(first.id(), "off topic", second.id(), "under review"));
    }

    @Test
    void aBansAuthorDoesNotReadTheReasonThatAnAdminPutsOnIt() {
        Channel channel = team.channel(bob);
        User guest = team.join("guest");
        bob.post(channel.path("bans/create"), guest.asTarget("reason", "off topic"))
                .ok();
        String appeal = guest.appeal("It was on topic");
        alice.post(channel.path("bans/update"), guest.asTarget("category", "spam"))
                .ok();
        assertThat(listed(bob, channel, "reason")).containsEntry(guest.id(), "off topic");

        alice.post(channel.path("bans/update"), guest.asTarget("reason", "under review"))
                .ok();

        for (JsonNode answer : List.of(
                bob.post(channel.path("bans/list")).ok(),
                bob.post(team.path("appeals/list")).ok(),
                bob.post(channel.path("bans/update"), guest.asTarget("duration_hours", 1))
                        .ok())) {
            assertThat(answer.toString()).contains(guest.id()).doesNotContain("under review");
        }
        assertThat(listed(Team.ROOT, channel, "reason")).containsEntry(guest.id(), "under review");
        bob.post(channel.path("bans/update"), guest.asTarget("reason", "rude")).ok();
        assertThat(listed(bob, channel, "reason")).containsEntry(guest.id(), "rude");

        alice.post(channel.path("bans/update"), guest.asTarget("reason", "under review"))
                .ok();
        JsonNode grant = Json.of("appeal_id", appeal, "decision", "granted", "statement", "Welcome back");
        assertThat(bob.post(team.path("appeals/decide"), grant).ok().toString())
                .contains(guest.id())
                .doesNotContain("under review");
    }

    @Test
    void whoeverAddsSomeoneToAChannelFromOutsideIsLogged() {
        Channel secret = team.channel(bob, "type", "private");
        User admin = team.join("admin");
        User carol = team.join("member");
        User dave = team.join("member");

        bob.post(secret.path("members/add"), team.join("guest").asTarget()).ok();
        admin.post(secret.path("members/add"), admin.asTarget()).ok();
        admin.post(secret.path("members/add"), alice.asTarget()).ok();
        admin.post(secret.path("leave")).ok();
        admin.post(secret.path("members/add"), bob.asTarget()).ok();
        admin.post(secret.path("members/add"), carol.asTarget()).ok();
        Team.ROOT.post(secret.path("update"), Json.of("owner_id", dave.id())).ok();
        team.set("who_can_pin_messages", "admins");
        team.awaitLog("update_workspace", 1);

        assertThat(team.log())
                .filteredOn(entry -> entry.get("action").asText().equals("add_channel_member"))
                .map(entry -> List.of(
                        entry.get("actor_id").asText(),
                        entry.get("target_id").asText(),
                        entry.at("/metadata/channel_id").asText()))
                .containsExactly(
                        List.of(Team.ROOT.id(), dave.id(), secret.id()),
                        List.of(admin.id(), carol.id(), secret.id()),
                        List.of(admin.id(), admin.id(), secret.id()));
    }

    @Test
    void toABannedUserAPrivateChannelIsLikeOneThatDoesNotExist() {
        Channel secret = team.channel(bob, "type", "private");
        team.ban(bob);
        Scene real = Scene.of(team, secret.id(), "", alice.id());
        Scene madeUp = Scene.of(team, "01KCWQ4M9T3V8XG2H6N5RJZB7D", "", alice.id());

        assertThat(Contract.operations().stream().filter(Contract.Operation::isInAChannel))
                .isNotEmpty()
                .allSatisfy(operation -> assertThat(real.call(bob, operation)
                                .isLike("404 channel_not_found")
                                .text())
                        .as(operation.toString())
                        .isEqualTo(madeUp.call(bob, operation).text()));
        assertThat(denial(secret)).isEqualTo(Json.of("reason", "channel_not_found"));
        assertThat(denial(team.general())).isEqualTo(Json.of("reason", "banned"));
        bob.post(team.general().path("members/list")).is("403 banned");
    }

    private JsonNode denial(Channel channel) {
        JsonNode question = Json.of(
                "subject", Json.of("type", "user", "id", bob.id()),
                "action", Json.of("name", "read"),
                "resource", Json.of("type", "channel", "id", channel.id()));
        return bob.post("/access/v1/evaluation", question).ok().get("context");
    }

    /** Maps each banned user to one field of their ban. The value is empty where the field is omitted. */
    private static Map<String, String> listed(User caller, Channel channel, String field) {
        return caller.post(channel.path("bans/list"))
                .ok()
                .get("bans")
                .valueStream()
                .collect(Collectors.toMap(
                        ban -> ban.get("user_id").asText(),
                        ban -> ban.path(field).asText()));
    }
}
