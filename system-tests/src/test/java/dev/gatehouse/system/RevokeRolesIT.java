package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests revoking the roles of a platform admin or a back end, as after closing its account at the provider. */
@SideBySide
class RevokeRolesIT {
    private static final List<String> BOTH_ROLES = List.of("platform-admin", "platform-service");
    // One route of each service.
    private static final List<String> ROUTES = List.of("channels/list", "bans/list", "invites/list");

    private final Team team = Team.create();
    private final User rogue = User.named("Rita", "groups", BOTH_ROLES).known();

    @Test
    void tokensIssuedUpToThatSecondOrWithNoDateCarryNoRoleAndALaterOneDoes() {
        User undated = tokenIssuedAt(null);
        assertServed(rogue, "200");
        assertServed(undated, "200");

        long second = revoke().getEpochSecond();

        for (User old : List.of(rogue, undated, tokenIssuedAt(second))) {
            assertServed(old, "403 not_a_member");
            old.get("/v1/admin/bans").is("403 PERMISSION_DENIED");
            old.post(Team.ROOT.onPlatform("revoke-roles")).is("403 PERMISSION_DENIED");
            old.post("/activity", Json.of("events", List.of())).is("403 insufficient_role");
            old.post("/access/v1/evaluation", mayModerate(team.owner())).is("403 insufficient_role");
            assertThat(decision(old)).isFalse();
            assertThat(decision(Team.BACKEND)).isFalse();
        }

        await().atMost(Stack.PATIENCE).until(() -> Instant.now().getEpochSecond() > second);
        assertServed(tokenIssuedAt(second + 1), "200");
        assertThat(decision(Team.BACKEND)).isTrue();
        assertServed(rogue, "403 not_a_member");
    }

    @Test
    void aTokenThatWasSeenIsRevokedEvenIfItsProvidersClockIsAhead() {
        User early = tokenIssuedAt(Instant.now().getEpochSecond() + 55).known();

        revoke();

        assertServed(early, "403 not_a_member");
    }

    @Test
    void aTokenWithNoDateNeverReplacesTheRolesOfADatedOne() {
        User.withClaims(Json.of("sub", rogue.id()).putNull("iat")).known();
        assertThat(decision(Team.BACKEND)).as("The roles that were given stay").isTrue();

        User.withClaims(Json.of("sub", rogue.id(), "iat", Instant.now().getEpochSecond() + 1))
                .known();
        tokenIssuedAt(null).known();
        assertThat(decision(Team.BACKEND))
                .as("The roles that were taken do not come back")
                .isFalse();
    }

    @Test
    void amongTokensWithNoDateTheLastToArriveCounts() {
        User admin = User.named("Una", "groups", BOTH_ROLES, "iat", null).known();
        JsonNode spam = Json.of("reason", "spam");
        Team.ROOT.post(admin.onPlatform("ban"), spam).is("403 PERMISSION_DENIED");

        User.withClaims(Json.of("sub", admin.id()).putNull("iat")).known();

        Team.ROOT.post(admin.onPlatform("ban"), spam).ok();
    }

    @Test
    void theUserKeepsTheirMembershipAndCanBeBanned() {
        team.add(rogue, "member");
        JsonNode spam = Json.of("reason", "spam");
        Team.ROOT.post(rogue.onPlatform("ban"), spam).is("403 PERMISSION_DENIED");
        team.owner().post(team.path("bans/create"), rogue.asTarget()).is("403 target_outranks");

        revoke();

        assertThat(rogue.get(team.path()).ok().at("/workspace/role").asText()).isEqualTo("member");
        rogue.post(team.path("bans/create"), team.join("guest").asTarget()).is("403 insufficient_role");
        rogue.post(team.path("invites/create")).is("403 insufficient_role");
        rogue.get(team.path("hidden-users?viewer_id=" + team.owner().id())).is("403 insufficient_role");
        team.ban(rogue);
        rogue.get(team.path()).is("403 banned");
        Team.ROOT.post(rogue.onPlatform("ban"), spam).ok();
        rogue.get("/workspaces").is("403 platform_banned");
    }

    @Test
    void theirInvitesLoseTheRank() {
        JsonNode invite = rogue.post(team.path("invites/create"), Json.of("role", "owner", "max_uses", 2))
                .ok()
                .get("invite");
        User.named("Carol").accept(invite).ok();

        revoke();
        // A request with the old token must not store its roles again.
        rogue.known().known();

        User.named("Dave").accept(invite).is("403 inviter_not_allowed");
    }

    @Test
    void anOpenStreamLosesWhatTheRoleShowed() {
        Team joined = Team.create();
        joined.add(rogue, "member");
        try (LiveStream asOutsider = new LiveStream(rogue, team, 0);
                LiveStream asMember = new LiveStream(rogue, joined, 1)) {
            asMember.awaitText(joined.invite().get("id").asText());

            revoke();

            asOutsider.awaitClosed("not_a_member");
            String hidden = joined.invite().get("id").asText();
            Events.awaitData("invites", joined.id(), "invite.created", 2);
            joined.channel(joined.owner(), "name", "after the invite");
            asMember.awaitText("after the invite");
            assertThat(asMember.text()).doesNotContain(hidden);
        }
        rogue.get(team.path("events")).is("403 not_a_member");
    }

    @Test
    void itIsAnnouncedAndLogged() {
        Instant time = revoke();

        JsonNode event = Events.awaitData("workspaces", rogue.id(), "user.roles_revoked", 1)
                .get(0);
        assertThat(Instant.parse(event.get("revoked_at").asText())).isEqualTo(time);
        assertThat(event).isEqualTo(rogue.asTarget("actor_id", Team.ROOT.id(), "revoked_at", event.get("revoked_at")));
        String log = "/v1/admin/moderation-log?action=revoke_roles&target_id=" + rogue.id();
        await().atMost(Stack.PATIENCE)
                .untilAsserted(
                        () -> assertThat(Json.each(Team.ROOT.get(log).ok().get("entries"), "actor_id"))
                                .containsExactly(Team.ROOT.id()));
    }

    @Test
    void onlyAnotherPlatformAdminRevokesAndOnlyFromAKnownUser() {
        String path = rogue.onPlatform("revoke-roles");

        assertThat(Stream.of(
                                rogue.post(path),
                                team.owner().post(path),
                                Team.BACKEND.post(path),
                                Team.ROOT.post(new User(User.unique(), "").onPlatform("revoke-roles")))
                        .map(reply -> reply.status() + " "
                                + Json.parse(reply.text()).get("reason").asText()))
                .containsExactly(
                        "400 self_target", "403 insufficient_role", "403 insufficient_role", "404 user_not_found");

        assertServed(rogue, "200");
    }

    private Instant revoke() {
        JsonNode answer = Team.ROOT.post(rogue.onPlatform("revoke-roles")).ok();
        assertThat(answer.get("user_id").asText()).isEqualTo(rogue.id());
        return Instant.parse(answer.get("revoked_at").asText());
    }

    private User tokenIssuedAt(Long second) {
        return User.withClaims(Json.of("sub", rogue.id(), "groups", BOTH_ROLES, "iat", second));
    }

    /** Sends each request twice, to reach both gateways. */
    private void assertServed(User caller, String outcome) {
        for (String route : ROUTES) {
            caller.post(team.path(route)).is(outcome);
            caller.post(team.path(route)).is(outcome);
        }
    }

    private boolean decision(User asker) {
        return asker.post("/access/v1/evaluation", mayModerate(rogue))
                .ok()
                .get("decision")
                .asBoolean();
    }

    private JsonNode mayModerate(User user) {
        return Json.of(
                "subject", Json.of("type", "user", "id", user.id()),
                "action", Json.of("name", "moderate"),
                "resource", Json.of("type", "workspace", "id", team.id()));
    }
}
