package dev.gatehouse.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveStreamIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void aMembersStreamNeverCarriesAReasonAnInviteAForeignBlockOrAForeignPrivateChannel() {
        User carol = User.named("Carol");
        User guest = team.join("guest");
        try (LiveStream admin = new LiveStream(alice, team, 0);
                LiveStream member = new LiveStream(bob, team, 1);
                LiveStream guests = new LiveStream(guest, team, 0)) {
            JsonNode invite = team.invite();
            carol.accept(invite).ok();
            Channel secret = team.channel(alice, "type", "private", "name", "secret plans");
            Channel open = team.channel(carol);
            secret.add(carol);
            alice.post(secret.path("bans/create"), carol.asTarget("reason", "a private matter"))
                    .ok();
            admin.awaitText("ban.created");
            alice.post(secret.path("delete")).ok();
            carol.post(team.path("blocks/create"), bob.asTarget()).ok();
            bob.post(team.path("blocks/create"), alice.asTarget()).ok();
            team.timeOut(carol, 600);
            team.ban(carol, "reason", "a private matter");
            team.unban(carol);
            team.set("show_join_leave_messages", false);

            // Wait for the last event of each topic.
            Stream.of("ban.lifted", "workspace.updated")
                    .forEach(last -> Stream.of(admin, member, guests).forEach(stream -> stream.awaitText(last)));
            member.awaitText("block.created");
            admin.awaitText("invite.accepted");

            assertThat(admin.text())
                    .contains(
                            "a private matter", "secret plans", invite.get("id").asText())
                    .doesNotContain("block.", invite.get("code").asText());
            assertThat(member.text())
                    .contains(open.id())
                    .doesNotContain(
                            "a private matter",
                            "secret plans",
                            secret.id(),
                            "invite.",
                            invite.get("id").asText());
            assertThat(member.types())
                    .contains("member.joined", "timeout.created", "member.removed")
                    .containsOnlyOnce("ban.created", "block.created");
            assertThat(guests.text()).contains(team.general().id()).doesNotContain(open.id(), secret.id(), "block.");
            assertThat(admin.types()).contains("invite.created", "channel.deleted");
        }
    }

    @Test
    void aPrivateChannelsMemberHearsOfItUntilItsEnd() {
        Channel secret = team.channel(alice, "type", "private");
        try (LiveStream stream = new LiveStream(bob, team, 0)) {
            secret.add(bob);
            alice.post(secret.path("update"), Json.of("name", "renamed")).ok();
            stream.awaitText("renamed");

            alice.post(secret.path("delete")).ok();

            stream.awaitText("channel.deleted");
        }
    }

    @Test
    void aBannedUsersStreamsGetTheBanAndCloseOnEveryReplica() {
        try (LiveStream first = new LiveStream(bob, team, 0);
                LiveStream second = new LiveStream(bob, team, 1)) {
            Api.send(
                            alice.request()
                                    .baseUri(Stack.shared().gateway(0))
                                    .contentType("application/json")
                                    .body(bob.asTarget("reason", "spam").toString()),
                            "POST",
                            team.path("bans/create"))
                    .ok();
            team.channel(alice, "name", "after the ban");

            for (LiveStream stream : List.of(first, second)) {
                stream.awaitClosed("banned");
                assertThat(stream.types()).contains("ban.created", "member.removed");
                assertThat(stream.text()).doesNotContain("spam", "after the ban");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "remove, member.removed, not_a_member",
        "platform ban, ban.created, platform_banned",
        "delete, workspace.deleted, workspace_not_found"
    })
    void otherEndsCloseItToo(String end, String lastEvent, String why) {
        try (LiveStream stream = new LiveStream(bob, team, 1)) {
            switch (end) {
                case "remove" ->
                    alice.post(team.path("members/remove"), bob.asTarget()).ok();
                case "delete" -> team.delete();
                default ->
                    Team.ROOT
                            .post(bob.onPlatform("ban"), Json.of("reason", "spam"))
                            .ok();
            }

            stream.awaitClosed(why);
            assertThat(stream.types()).endsWith(lastEvent);
        }
    }

    @Test
    void aDemotedAdminLosesTheReasonsAtOnce() {
        User admin = team.join("admin");
        try (LiveStream stream = new LiveStream(admin, team, 1)) {
            team.setRole(admin, "member");
            team.ban(bob, "reason", "spam");

            stream.awaitText("ban.created");
            assertThat(stream.text()).doesNotContain("spam");
        }
    }

    @Test
    void aWorkspacesOwnerDoesNotLearnWhyThePlatformSuspendedThem() {
        try (LiveStream stream = new LiveStream(alice, team, 0)) {
            ObjectNode data = alice.asTarget(
                    "actor_id",
                    "system",
                    "sanction_id",
                    team.id(),
                    "scope",
                    "platform",
                    "reason",
                    "other",
                    "reason_detail",
                    "a private note",
                    "hide_messages",
                    false,
                    "created_at",
                    Instant.now().toString());
            String expiry = Json.of(
                            "specversion",
                            "1.0",
                            "id",
                            team.id(),
                            "source",
                            "/gatehouse/moderation/" + alice.id(),
                            "type",
                            "gatehouse.ban.expired",
                            "time",
                            Instant.now().toString(),
                            "datacontenttype",
                            "application/json",
                            "sequence",
                            "0".repeat(19) + 2,
                            "data",
                            data)
                    .toString();

            Events.publish("moderation", alice.id(), expiry);
            stream.awaitText("ban.expired");

            assertThat(stream.text()).doesNotContain("a private note");
        }
    }

    @Test
    @SideBySide
    void itClosesWhenTheTokenExpires() {
        User brief =
                User.withClaims(Json.of("sub", bob.id(), "exp", Instant.now().getEpochSecond() + 7));

        assertThat(brief.get(team.path("events")).text()).startsWith(": open").endsWith(": closed invalid_token\n\n");
    }

    @Test
    void aReaderWhoFallsTooFarBehindIsCutOffAndHoldsUpNobody() throws IOException {
        try (Socket stalled = new Socket();
                LiveStream healthy = new LiveStream(bob, team, 0)) {
            stalled.setReceiveBufferSize(4096);
            stalled.connect(new InetSocketAddress(
                    InetAddress.getLoopbackAddress(),
                    URI.create(Stack.shared().gateway(0)).getPort()));
            stalled.getOutputStream()
                    .write(("GET " + team.path("events") + " HTTP/1.1\r\nHost: test\r\nAuthorization: Bearer "
                                    + alice.token() + "\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(stalled.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 200");

            // About 10 MB for an admin, which is more than the gateway and the kernel will hold.
            for (int round = 0; round < 4; round++) {
                List<String> ids =
                        IntStream.range(0, 1000).mapToObj(i -> User.unique()).toList();
                alice.post(
                                team.path("bans/bulk-create"),
                                Json.of("user_ids", ids, "allow_non_member", true, "reason", "😀".repeat(500)))
                        .ok();
                healthy.awaitText(ids.get(999));
            }
            healthy.awaitText(team.addMany(1).get(0));

            stalled.setSoTimeout((int) Stack.PATIENCE.toMillis());
            try {
                assertThat(new String(stalled.getInputStream().readAllBytes(), UTF_8))
                        .contains("ban.created");
            } catch (SocketException reset) {
                assertThat(reset).hasMessageContaining("reset");
            }
        }
    }
}
