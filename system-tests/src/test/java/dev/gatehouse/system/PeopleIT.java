package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding present and former members, and what is shown of them. */
@SideBySide
class PeopleIT {

    private final Team team = Team.create();
    private final User alice = team.owner();

    @ParameterizedTest
    @CsvSource({"Maria Keller, Keller", "José, jose", "İpek, ipek", "Łucja, lucja", "Пётр, петр", "山田 太郎, 山田太郎"})
    void aNameIsFoundAsItIsTyped(String name, String typed) {
        User user = team.add(User.named("Bob", "name", name).known(), "member");

        assertThat(list(alice, "query", typed)).containsExactly(user.id());
    }

    @ParameterizedTest
    @CsvSource({"Nils P. Ekdal, Ekdal Nils, Ekdal Berg", "Anna-Liisa, anna liisa, anna lena", "O’Brien, obrien, obrian"
    })
    void eachWordMatchesByItselfInAnyOrderAndAcrossPunctuation(String name, String typed, String nearMiss) {
        User user = team.add(User.named("Bob", "name", name).known(), "member");

        assertThat(list(alice, "query", typed)).containsExactly(user.id());
        assertThat(list(alice, "query", nearMiss)).isEmpty();
        team.ban(user);
        assertThat(Json.each(alice.walk(team.path("bans/list"), "bans", Json.of("query", typed)), "user_id"))
                .containsExactly(user.id());
    }

    /** A name that is only an accent has no word to index. */
    @ParameterizedTest
    @ValueSource(strings = {"Bob Before", "\u0301"})
    void aNewNameIsFoundAtOnceAndAfterItHasBeenIndexed(String oldName) {
        User bob = team.add(
                User.withClaims(Json.of("sub", User.unique(), "name", oldName)).known(), "member");

        User.withClaims(Json.of(
                        "sub",
                        bob.id(),
                        "name",
                        "Bob After",
                        "iat",
                        Instant.now().getEpochSecond() + 2))
                .known();

        assertThat(list(alice, "query", "after")).containsExactly(bob.id());
        assertThat(list(alice, "query", "before")).isEmpty();
        await().atMost(Stack.PATIENCE)
                .until(() -> Stack.shared().count("workspace", "renamed_profile WHERE user_id = ?", bob.id()) == 0);
        assertThat(list(alice, "query", "after")).containsExactly(bob.id());
    }

    @Test
    void aRestoredMemberIsFoundByTheirNicknameAtOnce() {
        User bob = team.join("member");
        bob.post(team.path("members/update-profile"), Json.of("display_name_override", "Late Bloomer"))
                .ok();
        team.ban(bob);

        alice.post(team.path("bans/remove"), bob.asTarget("restore_membership", true))
                .ok();

        assertThat(list(alice, "query", "bloomer", "status", "active")).containsExactly(bob.id());
    }

    @Test
    void adminsFilterByInviteAndStatus() {
        JsonNode invite = team.invite();
        List<User> users = Stream.generate(() -> User.named("Bob")).limit(4).toList();
        users.forEach(user -> user.accept(invite).ok());
        team.timeOut(users.get(1), 600);
        team.ban(users.get(2));
        users.get(3).post(team.path("leave")).ok();

        List<String> statuses = List.of("active", "timed_out", "banned", "former");
        for (int i = 0; i < statuses.size(); i++) {
            assertThat(list(alice, "invite_id", invite.get("id"), "status", statuses.get(i)))
                    .as(statuses.get(i))
                    .containsExactly(users.get(i).id());
        }
        assertThat(list(alice, "order", "newest", "status", "active"))
                .containsExactly(users.get(0).id(), alice.id());
        users.get(0)
                .post(team.path("members/list"), Json.of("status", "former"))
                .is("403 insufficient_role");
        users.get(0).post(team.path("members/get"), users.get(3).asTarget()).is("404 user_not_found");
        assertThat(get(users.get(3)).get("invite_id")).isEqualTo(invite.get("id"));
    }

    @Test
    void aFormerMemberKeepsTheNameThatTheyLeftWith() {
        User admin = team.join("admin");
        admin.post(team.path("bans/create"), team.join("member").asTarget()).ok();
        admin.post(team.path("leave")).ok();

        User.withClaims(Json.of(
                        "sub",
                        admin.id(),
                        "name",
                        "Alice",
                        "email",
                        "new@example.com",
                        "iat",
                        Instant.now().getEpochSecond() + 2))
                .known();

        JsonNode entry = team.awaitLog("ban_user", 1).get(0);
        assertThat(entry.get("actor_display_name").asText()).isEqualTo("Bob");
        assertThat(entry.get("actor_email").asText()).isEqualTo(admin.email());
        assertThat(get(admin).has("left_at")).isTrue();
    }

    @Test
    void aHiddenAddressIsNeitherShownNorFound() {
        User bob = team.join("member");
        User carol = team.join("member");
        bob.post(team.path("blocks/create"), carol.asTarget()).ok();
        Channel room = team.channel(bob);
        team.setRole(carol, "guest");
        bob.post(room.path("bans/create"), carol.asTarget()).ok();

        for (Reply reply : List.of(
                bob.post(team.path("members/list")),
                bob.post(team.path("members/get"), carol.asTarget()),
                bob.post(team.general().path("members/list")),
                bob.get(team.path("blocks/list")),
                bob.post(room.path("bans/list")))) {
            assertThat(reply.ok().toString()).contains(carol.id()).doesNotContain(carol.email());
        }
        assertThat(list(bob, "query", carol.email())).isEmpty();
        assertThat(list(alice, "query", carol.email())).containsExactly(carol.id());
    }

    @Test
    void anAdminRenamesTheMemberWhomTheyName() {
        User bob = team.join("member");

        alice.post(team.path("members/update-profile"), bob.asTarget("display_name_override", "Bobby"))
                .ok();

        assertThat(get(bob).get("display_name_override").asText()).isEqualTo("Bobby");
        assertThat(get(alice).has("display_name_override")).isFalse();
        assertThat(team.awaitLog("update_member", 1).get(0).get("metadata"))
                .isEqualTo(Json.of("new_nickname", "Bobby"));
        assertThat(Events.awaitData("workspaces", team.id(), "member.updated", 1)
                        .toString())
                .doesNotContain("Bobby");
        bob.post(team.path("members/update-profile"), alice.asTarget("display_name_override", "Boss"))
                .is("403 insufficient_role");
    }

    @Test
    void aBlockStopsAMemberFromAddingTheBlockerToAChannel() {
        User bob = team.join("member");
        User carol = team.join("member");
        Channel room = team.channel(bob);
        carol.post(team.path("blocks/create"), bob.asTarget()).ok();
        Team.awaitBlocks(team.id(), 1);

        bob.post(room.path("members/add"), carol.asTarget()).ok();

        assertThat(room.members()).containsExactly(bob.id());
    }

    @Test
    void platformAdminsFindUsersAndWorkspaces() {
        String word = "x" + User.unique();
        User user = User.named("Bob", "name", "Bob " + word).known();
        alice.post(team.path("update"), Json.of("name", "The " + word)).ok();

        assertThat(Json.each(Team.ROOT.walkByQuery("/v1/admin/users?query=" + word, "users"), "user_id"))
                .containsExactly(user.id());
        assertThat(Json.each(Team.ROOT.walkByQuery("/v1/admin/workspaces?query=" + word + "-the", "workspaces"), "id"))
                .containsExactly(team.id());
    }

    private JsonNode get(User user) {
        return alice.post(team.path("members/get"), user.asTarget()).ok().get("member");
    }

    private List<String> list(User viewer, Object... filters) {
        return Json.each(
                viewer.walk(
                        team.path("members/list"), "members", Json.of(filters).put("limit", 1)),
                "user_id");
    }
}
