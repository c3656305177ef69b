package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests races. Simultaneous requests go to different replicas of the gateway and of each service. */
@SideBySide
class RaceIT {
    private static final int ROUNDS = 10;

    private final Team team = Team.create();
    private final User alice = team.owner();

    @RepeatedTest(3)
    @Alone
    void fortyUsersOnFiveUsesAdmitExactlyFive() {
        JsonNode invite = team.invite("max_uses", 5);
        List<User> users = Stream.generate(() -> User.named("Bob")).limit(40).toList();

        List<String> outcomes = Api.outcomesAtOnce(users.stream()
                .<Supplier<Reply>>map(user -> () -> user.accept(invite))
                .toList());

        assertThat(outcomes)
                .containsOnly("200", "403 invite_used_up")
                .filteredOn("200"::equals)
                .hasSize(5);
        assertThat(team.members()).hasSize(6);
        assertThat(team.useCount(invite)).isEqualTo(5);
    }

    @RepeatedTest(ROUNDS)
    void aRefusedAcceptGivesItsUseToTheOneWhoWaited() {
        JsonNode invite = team.invite("max_uses", 1);
        User banned = team.join("member");
        team.ban(banned);
        User carol = User.named("Carol").known();

        assertThat(Api.outcomesAtOnce(List.of(() -> banned.accept(invite), () -> carol.accept(invite))))
                .containsExactly("403 banned", "200");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1, 1, 5, 5, 5})
    void aDoubleClickSpendsOneUse(int maxUses) {
        JsonNode invite = team.invite("max_uses", maxUses);
        User bob = User.named("Bob");

        assertThat(Api.outcomesAtOnce(Collections.nCopies(4, () -> bob.accept(invite))))
                .containsOnly("200");

        assertThat(team.useCount(invite)).isOne();
        assertThat(team.members()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "leave, 403 last_owner",
        "members/remove, 403 not_a_member",
        "members/update-role, 403 insufficient_role"
    })
    void twoOwnersActingAtOnceLeaveExactlyOne(String route, String loser) {
        for (int round = 0; round < ROUNDS; round++) {
            Team pair = Team.ownedBy(alice);
            User bob = pair.join("owner");

            List<String> outcomes = Api.outcomesAtOnce(List.of(
                    () -> Bodies.post(alice, pair.path(route), bob.asTarget("role", "member")),
                    () -> Bodies.post(bob, pair.path(route), alice.asTarget("role", "member"))));

            assertThat(outcomes).containsExactlyInAnyOrder("200", loser);
            assertThat(Json.each(pair.members(), "role")).containsOnlyOnce("owner");
        }
    }

    @Test
    void aBanRacingAnAcceptNeverLeavesTheUserIn() {
        JsonNode invite = team.invite();
        int admitted = 0;
        for (int round = 0; round < 3 * ROUNDS; round++) {
            User bob = User.named("Bob").known();

            List<String> outcomes = Api.outcomesAtOnce(List.of(
                    () -> alice.post(team.path("bans/create"), bob.asTarget("allow_non_member", true)),
                    () -> bob.accept(invite)));

            assertThat(outcomes).isIn(List.of("200", "200"), List.of("200", "403 banned"));
            admitted += outcomes.get(1).equals("200") ? 1 : 0;
            bob.get(team.path()).is("403 banned");
            team.unban(bob);
            bob.get(team.path()).is("404 workspace_not_found");
        }
        assertThat(team.useCount(invite)).isEqualTo(admitted);
    }

    @RepeatedTest(ROUNDS)
    void twoBansAtOnceGiveOneBanAndTwoLiftsOneLift() {
        User admin = team.join("admin");
        JsonNode bob = team.join("member").asTarget();

        assertThat(Api.outcomesAtOnce(List.of(
                        () -> alice.post(team.path("bans/create"), bob),
                        () -> admin.post(team.path("bans/create"), bob))))
                .containsExactlyInAnyOrder("200", "409 already_banned");
        assertThat(team.bans()).hasSize(1);
        assertThat(Api.outcomesAtOnce(List.of(
                        () -> alice.post(team.path("bans/remove"), bob),
                        () -> admin.post(team.path("bans/remove"), bob))))
                .containsExactlyInAnyOrder("200", "404 ban_not_found");
        assertThat(Json.each(team.log(), "action")).containsOnlyOnce("ban_user", "unban_user");
    }

    @Test
    void oneNameGoesToOneWorkspace() {
        JsonNode body = Json.of("name", User.unique());

        assertThat(Api.outcomesAtOnce(Collections.nCopies(8, () -> alice.post("/workspaces/create", body))))
                .containsOnly("200", "400 name_taken")
                .containsOnlyOnce("200");
    }
}
