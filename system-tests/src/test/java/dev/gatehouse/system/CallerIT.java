package dev.gatehouse.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SideBySide
class CallerIT {
    private final Team team = Team.create();

    @Test
    void aTokenThatIsNotForThisApiIsRefusedWithItsCause() {
        long now = Instant.now().getEpochSecond();
        refused(User.named("Bob", "exp", now - 1)).says("expired");
        refused(User.named("Bob", "iat", now - 7200, "exp", now - 3600)).says("expired");
        refused(User.named("Bob", "aud", "another")).says("aud");
        refused(User.named("Bob", "iss", "https://example.com")).says("iss");
        refused(User.named("Bob", "typ", "ID")).says("ID or refresh");
        refused(User.named("Bob", "typ", "Refresh")).says("ID or refresh");
        refused(User.named("Bob", "sub", "x".repeat(256))).says("sub");
        refused(User.withClaims(Json.of("preferred_username", "bob"))).says("sub");
        refused(new User("bob", "nonsense"));

        String[] parts = team.owner().token().split("\\.", -1);
        refused(new User("bob", parts[0] + "." + Team.ROOT.token().split("\\.", -1)[1] + "." + parts[2]));
        String unsigned = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));
        refused(new User("bob", unsigned + "." + parts[1] + "."));
    }

    @Test
    void aTokenStopsWorkingWhenItExpiresThoughItWasVerifiedBefore() {
        Instant end = Instant.now().plusSeconds(8);
        User bob = User.named("Bob", "exp", end.getEpochSecond()).known().known();

        await().atMost(Stack.PATIENCE).until(() -> Instant.now().isAfter(end));

        refused(bob);
        refused(bob);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auth0|", "a@b.eu", "a/b", "Ünï \"{,}\\' ", "NULL"})
    void aUserIdIsOpaque(String start) {
        User user = User.withClaims(Json.of("sub", start + User.unique()));
        user.accept(team.invite()).ok();

        team.owner()
                .post(team.path("bans/create"), Json.of("user_id", user.id().toUpperCase(Locale.ROOT)))
                .is("400 target_not_member");
        team.ban(user);

        user.get(team.path()).is("403 banned");
        assertThat(Json.each(team.bans(), "user_id")).containsExactly(user.id());
        assertThat(team.bans().at("/0/user_display_name").asText())
                .matches(start.contains("@") ? "User [0-9a-f]{6}" : Pattern.quote(user.id()));
    }

    @Test
    void theNewestTokenWinsAndAnAbsentClaimErasesNothing() {
        User user = team.add(
                User.withClaims(Json.of("sub", User.unique(), "iat", 100)).known(), "member");

        assertThat(nameAfter(user, 200, "email", "local@example.com")).isEqualTo(user.id());
        assertThat(nameAfter(user, 300, "preferred_username", "handle")).isEqualTo("handle");
        assertThat(nameAfter(user, 400, "name", "Full\0 Name")).isEqualTo("Full Name");
        assertThat(nameAfter(user, 350, "name", "Older")).isEqualTo("Full Name");
        assertThat(nameAfter(user, 450, "name", "local@example.com")).isEqualTo("Full Name");
        assertThat(nameAfter(user, 500, "picture", "https://example.com/a.png")).isEqualTo("Full Name");
        assertThat(team.member(user).orElseThrow().get("email").asText()).isEqualTo("local@example.com");
    }

    @Test
    void aRefusedRequestToAnyServiceMakesAUserKnown() {
        User viaInvites = User.named("Bob");
        User viaModeration = User.named("Carol");

        viaInvites.post("/invites/nonsense/accept").is("404 invite_not_found");
        viaModeration.post(team.path("bans/create"), "{").is("400 invalid_json");

        team.owner().post(team.path("blocks/create"), viaInvites.asTarget()).is("400 target_not_member");
        team.owner().post(team.path("blocks/create"), viaModeration.asTarget()).is("400 target_not_member");
    }

    private String nameAfter(User user, long issuedAt, String claim, String value) {
        User.withClaims(Json.of("sub", user.id(), "iat", issuedAt, claim, value))
                .known();
        return team.member(user).orElseThrow().get("display_name").asText();
    }

    private static Reply refused(User user) {
        return user.get("/workspaces").is("401 invalid_token");
    }
}
