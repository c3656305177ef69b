package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Checks that no sanction gets stuck: an owner can lift every timeout and channel ban that no platform admin imposed.
 */
@SideBySide
class StuckSanctionIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    enum Way {
        CHANNEL,
        PORTAL;

        Reply lift(User caller, Channel channel, User target) {
            return caller.post(
                    this == CHANNEL ? channel.path("bans/remove") : "/v1/portal/chats/" + channel.id() + "/unban",
                    target.asTarget());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theNextOwnerLiftsWhatTheFounderImposedInTheirOwnChannel(Way way) {
        Channel channel = team.channel(alice);
        ban(alice, channel, bob);
        User heir = team.join("member");
        alice.post(team.path("transfer-ownership"), heir.asTarget()).ok();
        alice.post(team.path("leave")).ok();
        way.lift(team.join("admin"), channel, bob).is("403 insufficient_role");

        way.lift(heir, channel, bob).ok();

        bob.post(channel.path("join")).ok();
        assertThat(Json.each(team.log("action", "unban_user"), "actor_id")).containsExactly(heir.id());
    }

    @ParameterizedTest
    @EnumSource
    void anOwnerLiftsTheirOwnChannelBanAndNobodyElseDoes(Way way) {
        Channel channel = team.channel(alice, "type", "private");
        User admin = team.join("admin");
        ban(alice, channel, bob);
        ban(alice, channel, admin);
        alice.post(team.path("transfer-ownership"), bob.asTarget()).ok();
        bob.post(channel.path("members/list")).is("403 banned");
        way.lift(admin, channel, admin).is("403 banned");

        way.lift(bob, channel, bob).ok();

        bob.post(channel.path("members/list")).ok();
        assertThat(Json.each(channel.bans(), "user_id")).containsExactly(admin.id());
    }

    @Test
    void inAnotherOwnersChannelAnOwnerMayLiftAndNothingMore() {
        User peer = team.join("owner");
        User third = team.join("owner");
        Channel channel = team.channel(peer);
        ban(peer, channel, third);

        alice.post(channel.path("bans/create"), bob.asTarget()).is("403 insufficient_role");
        alice.post(channel.path("bans/list")).is("403 insufficient_role");
        alice.post("/v1/portal/chats/" + channel.id() + "/ban", third.asTarget("duration", 1))
                .is("403 insufficient_role");
        Api.send(alice.roomRequest(), "DELETE", "/blockStatus/room/" + channel.id() + "/" + third.id())
                .is("403 INSUFFICIENT_PERMISSIONS");
        Way.CHANNEL.lift(alice, channel, third).ok();

        assertThat(channel.bans()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void whatAPlatformAdminImposedStays(Way way) {
        Channel general = team.general();
        User peer = team.join("owner");
        ban(Team.ROOT, general, bob);
        ban(Team.ROOT, general, peer);

        way.lift(alice, general, bob).is("403 insufficient_role");
        assertThat(way.lift(alice, general, peer).status()).isEqualTo(403);
        assertThat(way.lift(peer, general, peer).status()).isEqualTo(403);

        assertThat(general.bans()).hasSize(2);
    }

    @Test
    void aTimedOutOwnerLiftsNothing() {
        Channel general = team.general();
        User peer = team.join("owner");
        ban(alice, general, bob);
        Team.ROOT
                .post(team.path("timeouts/create"), peer.asTarget("duration_seconds", 600))
                .ok();

        Way.CHANNEL.lift(peer, general, bob).is("403 timed_out");
        peer.post(team.path("timeouts/remove"), peer.asTarget()).is("403 timed_out");
        alice.post(team.path("timeouts/remove"), peer.asTarget()).is("403 target_outranks");
    }

    @Test
    void anOwnerEndsTheTimeoutOfAnotherOwner() throws SQLException {
        team.timeOut(bob, 600);
        // No route makes a timed-out member an owner, but a database may hold one from an earlier release.
        Stack.shared().execute("workspace", "UPDATE member SET role = 'OWNER' WHERE user_id = '" + bob.id() + "'");
        team.join("admin").post(team.path("timeouts/remove"), bob.asTarget()).is("403 target_outranks");

        alice.post(team.path("timeouts/remove"), bob.asTarget()).ok();

        bob.post(team.path("update"), Json.of("name", User.unique())).ok();
    }

    @Test
    void aTimedOutMemberIsNotMadeAnOwner() {
        team.timeOut(bob, 600);

        for (User caller : List.of(alice, Team.ROOT)) {
            caller.post(team.path("transfer-ownership"), bob.asTarget()).is("403 target_timed_out");
            caller.post(team.path("members/update-role"), bob.asTarget("role", "owner"))
                    .is("403 target_timed_out");
        }

        assertThat(List.of(team.roleOf(alice), team.roleOf(bob))).containsExactly("owner", "member");
        team.setRole(bob, "admin");
        alice.post(team.path("timeouts/remove"), bob.asTarget()).ok();
        alice.post(team.path("transfer-ownership"), bob.asTarget()).ok();
    }

    @Test
    void aTimedOutUserDoesNotComeBackAsAnOwner() {
        team.timeOut(bob, 600);
        bob.post(team.path("leave")).ok();
        JsonNode invite = team.invite("role", "owner");

        bob.accept(invite).is("403 timed_out");
        JsonNode result = Team.BACKEND
                .post(team.path("members/add"), Json.of("members", List.of(bob.asTarget("role", "owner"))))
                .ok();

        assertThat(result.get("skipped")).containsExactly(bob.asTarget("reason", "target_timed_out"));
        assertThat(team.roleOf(bob)).isEqualTo("outsider");
        assertThat(team.useCount(invite)).isZero();
        team.add(bob, "admin");
    }

    private static void ban(User caller, Channel channel, User target) {
        caller.post(channel.path("bans/create"), target.asTarget()).ok();
    }
}
