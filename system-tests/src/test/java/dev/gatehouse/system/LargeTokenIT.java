package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.EngineSocket;
import dev.gatehouse.system.support.Http2;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;

/** A provider that lists every group of a user makes tokens of this size. */
@SideBySide
class LargeTokenIT {
    private final String gateway = Stack.shared().gateway(0);
    private final User alice = User.named("Alice", "groups", List.of("g".repeat(24_000)));
    private final Team team = Team.ownedBy(alice);

    @Test
    void itReachesEveryServiceOverHttp1() {
        assertThat(alice.token().length()).isBetween(32_000, 33_000);
        team.invite();
        team.ban(team.join("member"));

        assertThat(alice.post(team.path("bans/list")).ok().get("bans")).hasSize(1);
    }

    @Test
    void itIsTakenOverHttp2() throws IOException {
        try (Http2 connection = new Http2(gateway)) {
            assertThat(connection.get(alice, team.path()).awaitEnd().body()).contains(team.name());
        }
    }

    @Test
    void itOpensAnEventStream() {
        try (LiveStream stream = new LiveStream(alice, team, 0)) {
            stream.awaitText(team.join("member").id());
        }
    }

    @Test
    void itOpensASocketInThePacketAndInTheCookie() {
        try (EngineSocket byPacket = new EngineSocket(gateway);
                EngineSocket byCookie = new EngineSocket(gateway, "Cookie", "psession=" + alice.token())) {
            assertThat(byPacket.connect(alice).firstAnswer()).startsWith(EngineSocket.CONNECTED);
            assertThat(byCookie.send(EngineSocket.CONNECTED).firstAnswer()).startsWith(EngineSocket.CONNECTED);
        }
    }

    @Test
    void itIsTakenByTheRoomAndPortalApis() {
        long chat = ThreadLocalRandom.current().nextLong(1L << 40, 1L << 41);
        team.channel(Team.BACKEND, "external_id", chat, "owner_id", alice.id());
        User bob = team.join("member");

        Api.send(
                        Api.request()
                                .cookie("psession", alice.token())
                                .contentType("application/json")
                                .body(bob.asTarget().toString()),
                        "POST",
                        "/v1/portal/chats/" + chat + "/ban")
                .ok();

        assertThat(Json.each(
                        Api.send(alice.roomRequest(), "GET", "/blockStatus/room/" + chat)
                                .ok()
                                .at("/result/data"),
                        "blockee/_id"))
                .containsExactly(bob.id());
    }
}
