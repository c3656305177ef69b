package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import org.junit.jupiter.api.Test;

@SideBySide
class ChannelBanIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");
    private final Channel general = team.general();

    @Test
    void thereIsNoWayBackIntoTheChannelAndNoOtherIsTouched() {
        Channel other = team.channel(bob);
        JsonNode ban = alice.post(general.path("bans/create"), bob.asTarget("reason", "off topic"))
                .ok()
                .get("ban");

        bob.post(general.path("members/list")).is("403 banned");
        bob.post(general.path("join")).is("403 banned");
        alice.post(general.path("members/add"), bob.asTarget()).is("403 banned");
        Team.BACKEND.post(general.path("members/add"), bob.asTarget()).is("403 banned");
        Team.BACKEND.post(general.path("update"), Json.of("owner_id", bob.id())).is("403 banned");
        assertThat(Json.each(bob.post(team.path("channels/list")).ok().get("channels"), "id"))
                .containsExactly(other.id());
        assertThat(other.members()).containsExactly(bob.id());
        assertThat(team.roleOf(bob)).isEqualTo("member");
        assertThat(team.bans()).isEmpty();

        bob.post(team.path("leave")).ok();
        bob.accept(team.invite()).ok();
        assertThat(general.members()).containsExactly(alice.id());
        bob.post(team.path("leave")).ok();
        team.add(bob, "admin");
        assertThat(general.members()).containsExactly(alice.id());
        bob.post(general.path("bans/remove"), bob.asTarget()).is("403 banned");

        assertThat(Json.each(general.bans(), "id"))
                .containsExactly(ban.get("id").asText());
        assertThat(Json.each(team.log("action", "ban_user"), "metadata/channel_id"))
                .containsExactly(general.id());
        assertThat(Json.each(Events.awaitData("moderation", team.id(), "ban.created", 1), "scope"))
                .containsExactly("channel");

        alice.post(general.path("bans/remove"), bob.asTarget()).ok();
        assertThat(general.members()).containsExactly(alice.id());
        bob.post(general.path("join")).ok();
    }

    @Test
    void theTargetMustHaveBeenAMemberAndNotBeBannedYet() {
        alice.post(general.path("bans/create"), team.join("outsider").asTarget())
                .is("400 target_not_member");
        alice.post(general.path("bans/remove"), bob.asTarget()).is("404 ban_not_found");
        alice.post(general.path("bans/create"), bob.asTarget()).ok();
        alice.post(general.path("bans/create"), bob.asTarget()).is("409 already_banned");
    }

    @Test
    void liftingOrReplacingNeedsTheRankThatImposedIt() {
        User owner = team.join("member");
        Channel channel = team.channel(owner);
        User admin = team.join("admin");
        admin.post(channel.path("bans/create"), bob.asTarget()).ok();

        owner.post(channel.path("bans/remove"), bob.asTarget()).is("403 insufficient_role");
        owner.post("/v1/portal/chats/" + channel.id() + "/ban", bob.asTarget("duration", 1))
                .is("403 insufficient_role");
        team.setRole(admin, "guest");
        owner.post(channel.path("bans/remove"), bob.asTarget()).is("403 insufficient_role");

        assertThat(channel.bans().get(0).has("expires_at")).isFalse();
        team.join("admin").post(channel.path("bans/remove"), bob.asTarget()).ok();
    }

    @Test
    void aBanRacingAJoinNeverLeavesTheUserIn() {
        for (int round = 0; round < 10; round++) {
            Channel channel = team.channel(alice);

            Api.atOnce(List.of(
                    () -> alice.post(channel.path("bans/create"), bob.asTarget())
                            .is("200"),
                    () -> bob.post(channel.path("join"))));

            assertThat(channel.members()).containsExactly(alice.id());
        }
    }

    @Test
    void overlappingSanctionsEndIndependently() {
        Channel brief = team.channel(alice);
        alice.post(general.path("bans/create"), bob.asTarget()).ok();
        alice.post(brief.path("bans/create"), bob.asTarget("duration_seconds", 1))
                .ok();
        team.timeOut(bob, 3600);
        team.ban(bob);
        Team.ROOT
                .post(bob.onPlatform("suspend"), Json.of("reason", "spam", "duration_hours", 1))
                .ok();
        assertThat(Json.each(Events.awaitData("moderation", team.id(), "ban.expired", 1), "channel_id"))
                .containsExactly(brief.id());

        bob.post(brief.path("join")).is("403 platform_banned");
        Team.ROOT.post(bob.onPlatform("unban")).ok();
        bob.post(brief.path("join")).is("403 banned");
        team.unban(bob);
        bob.accept(team.invite()).ok();
        bob.post(brief.path("join")).is("403 timed_out");
        alice.post(team.path("timeouts/remove"), bob.asTarget()).ok();
        bob.post(brief.path("join")).ok();
        bob.post(general.path("join")).is("403 banned");
    }
}
