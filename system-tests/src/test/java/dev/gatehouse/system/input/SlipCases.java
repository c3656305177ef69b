package dev.gatehouse.system.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.UnknownFields;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips in a request must do what was meant or be refused. None may answer 200 and do something wider. */
abstract class SlipCases {

    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    void aTimedBanIsNeverPermanent() {
        String end = Instant.now()
                .plus(Duration.ofDays(1))
                .truncatedTo(ChronoUnit.SECONDS)
                .toString();
        User bob = team.join("member");

        UnknownFields.refused(() -> alice.post(team.path("bans/create"), bob.asTarget("duration", 3600)));
        alice.post(team.path("bans/create"), bob.asTarget("expires_at", "2001-01-01T00:00:00Z"))
                .isInvalid("expires_at");

        assertThat(team.ban(bob, "expires_at", end).get("expires_at").asText()).isEqualTo(end);
    }

    @Test
    void anIdWithStrayCharactersIsRefusedUnlessAUserHasIt() {
        User bob = team.join("member");
        User spaced = User.withClaims(Json.of("sub", User.unique() + " ")).known();

        JsonNode bulk = alice.post(
                        team.path("bans/bulk-create"),
                        Json.of("user_ids", List.of(bob.id() + "\r", spaced.id()), "allow_non_member", true))
                .ok();

        assertThat(bulk.get("failed")).containsExactly(Json.of("user_id", bob.id() + "\r", "reason", "malformed_id"));
        assertThat(Json.each(bulk.get("bans"), "user_id")).containsExactly(spaced.id());
        assertThat(Team.ROOT
                        .post(new User(bob.id() + " ", "").onPlatform("ban"), Json.of("reason", "spam"))
                        .text())
                .contains("malformed_id");
        alice.post(team.path("bans/create"), Json.of("user_id", bob.id() + "\u200B", "allow_non_member", true))
                .is("400 malformed_id");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<%s>", "%s,", "Pat Doe <%s>;", "mailto:%s", "\"%s\".", "%s\u200B"})
    void aPastedAddressLetsItsOwnerIn(String pasted) {
        User pat = User.named("Pat");

        pat.accept(team.invite("invited_email", pasted.replace("%s", pat.email())))
                .ok();
    }

    @Test
    void anOlderPersonalInviteDoesNotUndoARemoval() {
        User bob = User.named("Bob");
        JsonNode other = team.invite("invited_email", bob.email());
        bob.accept(team.invite("invited_email", bob.email())).ok();

        alice.post(team.path("members/remove"), bob.asTarget()).ok();

        bob.accept(other).is("403 invite_superseded");
        bob.accept(team.invite("invited_email", bob.email())).ok();
    }

    @Test
    void comingBackCountsNoSecondUse() {
        User bob = User.named("Bob");
        JsonNode invite = team.invite("max_uses", 2);
        bob.accept(invite).ok();
        bob.post(team.path("leave")).ok();

        bob.post("/invites/" + invite.get("code").asText().toUpperCase(Locale.ROOT) + "./accept")
                .ok();

        assertThat(team.useCount(invite)).isEqualTo(1);
    }

    @Test
    void aNameThatShowsNothingCountsAsAbsent() {
        User blank = User.named("Bob", "name", "\u3164", "preferred_username", "bobby");
        User turned = User.named("Bob", "name", "Bob\u202E");

        assertThat(blank.get("/me").ok().at("/user/display_name").asText()).isEqualTo("bobby");
        assertThat(turned.get("/me").ok().at("/user/display_name").asText()).isEqualTo("Bob");
        alice.post(team.path("channels/create"), Json.of("name", "\u2800")).isInvalid("name");
        alice.post(team.path("update"), Json.of("name", "\u2065")).isInvalid("name");
    }

    @Test
    void theRoomRouteNamesItsOwnRuleAndField() {
        User bob = team.join("member");
        String path = "/blockStatus/room/" + team.channel(alice).id() + "/"
                + team.join("guest").id();

        Api.send(bob.roomRequest(), "POST", path).says("room's owner");
        Api.send(alice.roomRequest(), "POST", path).ok();
        Api.send(alice.roomRequest(), "POST", path).says("blockee");
    }
}
