package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@SideBySide
class PlatformBanIT {
    private static final JsonNode SPAM = Json.of("reason", "spam");
    private static final JsonNode FOR_A_DAY =
            Json.of("reason", "other", "reason_detail", "under review", "duration_hours", 24);

    private final Team team = Team.create();
    private final User bob = team.join("admin");

    @Test
    @Alone
    void aBanHoldsEverywhereAndTheMembershipsReturnWithTheUnban() {
        JsonNode invite = bob.post(team.path("invites/create")).ok().get("invite");
        Team other = Team.create();

        JsonNode ban = Team.ROOT.post(bob.onPlatform("ban"), SPAM).ok();

        assertThat(ban)
                .isEqualTo(bob.asTarget(
                        "id",
                        ban.get("id"),
                        "action",
                        "ban",
                        "reason",
                        "spam",
                        "reason_detail",
                        null,
                        "suspended_until",
                        null,
                        "banned_at",
                        ban.get("created_at"),
                        "created_at",
                        ban.get("created_at"),
                        "user_known",
                        true,
                        "user_display_name",
                        "Bob",
                        "user_email",
                        bob.email()));
        assertThat(Team.ROOT
                        .post(bob.onPlatform("ban"), Json.of("reason", "harassment"))
                        .ok())
                .isEqualTo(ban);
        assertThat(team.roleOf(bob)).isEqualTo("banned");
        bob.accept(other.invite()).is("403 platform_banned");
        bob.post("/invites/nonsense/accept").is("403 platform_banned");
        bob.get("/workspaces/nonsense").is("403 platform_banned");
        bob.post("/workspaces/create", "{").is("403 platform_banned");
        assertThat(Team.BACKEND
                        .post(other.path("members/add"), Json.of("members", List.of(bob.asTarget())))
                        .ok()
                        .get("skipped"))
                .containsExactly(bob.asTarget("reason", "platform_banned"));
        User.named("Carol").accept(invite).is("403 inviter_not_allowed");
        assertThat(Team.ROOT.get("/v1/admin/bans?limit=1").ok().get("bans")).containsExactly(ban);

        assertThat(Team.ROOT.post(bob.onPlatform("unban")).ok().get("action").asText())
                .isEqualTo("unban");

        assertThat(team.roleOf(bob)).isEqualTo("admin");
        assertThat(team.general().members()).contains(bob.id());
        Team.ROOT.post(bob.onPlatform("unban")).is("404 NOT_FOUND");
        assertThat(Json.each(Events.awaitData("moderation", bob.id(), "ban.lifted", 1), "scope"))
                .containsExactly("platform");
        assertThat(Events.types("moderation", bob.id())).containsExactly("ban.created", "ban.lifted");
    }

    @Test
    void aSuspensionGivesWayToAnotherAndToABanButNotTheOtherWayRound() {
        Team.ROOT.post(bob.onPlatform("suspend"), FOR_A_DAY).ok();
        JsonNode second = Team.ROOT.post(bob.onPlatform("suspend"), FOR_A_DAY).ok();
        assertThat(Instant.parse(second.get("suspended_until").asText()))
                .isEqualTo(Instant.parse(second.get("created_at").asText()).plus(Duration.ofDays(1)));
        assertThat(second.get("banned_at").isNull()).isTrue();
        bob.get(team.path()).is("403 platform_banned");

        assertThat(Team.ROOT
                        .post(bob.onPlatform("ban"), SPAM)
                        .ok()
                        .get("suspended_until")
                        .isNull())
                .isTrue();
        Team.ROOT.post(bob.onPlatform("suspend"), FOR_A_DAY).is("409 VALIDATION_ERROR");

        assertThat(Json.each(Events.awaitData("moderation", bob.id(), "ban.lifted", 2), "replaced"))
                .containsOnly("true");
        JsonNode entries = Team.ROOT
                .get("/v1/admin/moderation-log?action=ban_user&target_id=" + bob.id())
                .ok()
                .get("entries");
        assertThat(Json.each(entries, "metadata/reason_detail")).containsExactly("", "under review", "under review");
        assertThat(Json.each(entries, "actor_display_name")).containsOnly("Root");
        assertThat(team.log("action", "ban_user")).isEmpty();
        Team.ROOT.post(bob.onPlatform("unban")).ok();
        bob.get(team.path()).ok();
    }

    @Test
    void anUnknownUserCanBeBannedByAnyId() {
        User stranger = User.withClaims(Json.of("sub", "auth0|a/b+c %" + User.unique()));

        assertThat(Team.ROOT
                        .post(stranger.onPlatform("ban"), SPAM)
                        .ok()
                        .get("user_id")
                        .asText())
                .isEqualTo(stranger.id());

        stranger.get("/workspaces").is("403 platform_banned");
        assertThat(Json.each(Events.awaitData("moderation", stranger.id(), "ban.created", 1), "user_id"))
                .containsExactly(stranger.id());
    }

    @Test
    void someBansAreRefused() {
        Team.BACKEND.post(bob.onPlatform("ban"), SPAM).is("403 PERMISSION_DENIED");
        team.owner().get("/v1/admin/bans").is("403 PERMISSION_DENIED");
        team.owner().get("/v1/admin/moderation-log?workspace_id=" + team.id()).is("403 PERMISSION_DENIED");
        Team.ROOT.post(Team.ROOT.onPlatform("ban"), SPAM).is("400 VALIDATION_ERROR");
        Team.ROOT.post(User.platformAdmin().known().onPlatform("ban"), SPAM).is("403 PERMISSION_DENIED");
        Team.ROOT
                .post(bob.onPlatform("ban"), Json.of("reason", "other"))
                .is("400 VALIDATION_ERROR")
                .says("reason_detail");
        Team.ROOT
                .post(bob.onPlatform("ban"), Json.of("reason", "rude"))
                .is("400 VALIDATION_ERROR")
                .says("tos_violation");
        Team.ROOT
                .post(bob.onPlatform("suspend"), SPAM)
                .is("400 VALIDATION_ERROR")
                .says("duration_hours");
        Team.ROOT.post("/v1/admin/users/a%00/unban").is("400 VALIDATION_ERROR").says("user_id");
        Team.ROOT.get("/v1/admin/bans?limit=many").is("400 VALIDATION_ERROR").says("limit");
        Team.ROOT
                .get("/v1/admin/moderation-log?workspace_id=nonsense")
                .is("400 VALIDATION_ERROR")
                .says("workspace_id");

        bob.get(team.path()).ok();
    }

    @Test
    void aBannedOwnerDoesNotCountAsTheOneWhoStays() {
        User second = team.join("owner");
        Team.ROOT.post(second.onPlatform("ban"), SPAM).ok();
        team.owner().post(team.path("leave")).is("403 last_owner");
        team.owner().post(team.path("transfer-ownership"), second.asTarget()).is("403 last_owner");

        Team.ROOT.post(team.owner().onPlatform("ban"), SPAM).ok();
        Team.ROOT
                .post(team.path("members/update-role"), bob.asTarget("role", "owner"))
                .ok();

        bob.post(team.path("members/remove"), second.asTarget()).ok();
    }

    @Test
    void theWholeLogPagesByQueryParameters() {
        team.ban(bob);
        team.awaitLog("add_member", 1);
        String route = "/v1/admin/moderation-log?limit=1&workspace_id=" + team.id();

        JsonNode first = Team.ROOT.get(route).ok();
        JsonNode second = Team.ROOT
                .get(route + "&cursor=" + first.get("next_cursor").asText())
                .ok();

        assertThat(Json.each(List.of(first, second), "entries/0/action")).containsExactly("ban_user", "add_member");
        assertThat(second.get("has_more").asBoolean()).isFalse();
    }
}
