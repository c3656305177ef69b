package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Activity;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.LiveStream;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the {@code platform-service} token of a chat server can read and do in a workspace that it is not in. */
@SideBySide
class BackEndIT {
    private static final String SECRET = "a private reason";

    private final User backend = User.platformService();
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");
    private final Channel staff = team.channel(alice, "type", "private");

    @Test
    void itReadsWhatAnAdminWouldWithoutReasonsAndInvites() {
        User carol = User.named("Carol");
        User dave = staff.add(team.join("member"));
        JsonNode invite = team.invite();
        carol.accept(invite).ok();
        team.ban(bob, "reason", SECRET, "statement", SECRET);
        alice.post(team.path("timeouts/create"), carol.asTarget("duration_seconds", 600, "reason", SECRET))
                .ok();
        alice.post(staff.path("bans/create"), dave.asTarget("reason", SECRET)).ok();
        dave.post(team.path("leave")).ok();

        assertThat(backend.get(team.path()).ok())
                .isEqualTo(Team.ROOT.get(team.path()).ok());
        assertThat(backend.get("/channels/" + staff.id()).ok().get("channel")).isEqualTo(staff.view());
        JsonNode[] bodies = {Json.of(), Json.of("status", "former"), Json.of("query", carol.email())};
        for (JsonNode body : bodies) {
            assertReadsAsAdmin(team.path("members/list"), body);
        }
        assertReadsAsAdmin(team.path("members/get"), dave.asTarget());
        for (String list : List.of(
                team.path("channels/list"),
                team.path("bans/list"),
                team.path("timeouts/list"),
                staff.path("members/list"),
                staff.path("bans/list"))) {
            assertReadsAsAdmin(list, Json.of());
        }
        backend.post(team.path("members/list"), Json.of("invite_id", invite.get("id")))
                .is("403 insufficient_role");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "invites/list",
                "moderation-log/list",
                "cases/list",
                "appeals/list",
                "warnings/list",
                "notes/list",
                "bans/create",
                "members/update-role"
            })
    void theRestStaysClosedToIt(String route) {
        Bodies.post(backend, team.path(route), bob.asTarget("role", "admin")).is("403 not_a_member");
    }

    @Test
    void itCannotAddItself() {
        User carol = User.named("Carol");

        backend.post(
                        team.path("members/add"),
                        Json.of("members", List.of(carol.asTarget(), backend.asTarget("role", "owner"))))
                .is("400 self_target")
                .says("members[1].user_id");

        assertThat(Json.each(team.members(), "user_id")).containsExactly(alice.id(), bob.id());
    }

    @Test
    void whatOnlyItHasTheRankToReviewGoesToThePlatform() {
        Team own = Team.ownedBy(backend);
        User carol = own.join("member");
        String beforeAnyAdmin = own.openCase(carol);
        User admin = own.join("admin");
        User dave = own.join("member");
        String aboutAMember = own.openCase(dave);
        String aboutTheAdmin = own.openCase(admin);
        for (User warned : List.of(admin, dave)) {
            Team.ROOT.post(own.path("warnings/create"), warned.asTarget()).ok();
            warned.appeal("Please");
        }

        assertThat(Json.each(onPlatform("cases", own), "id")).containsExactly(beforeAnyAdmin, aboutTheAdmin);
        assertThat(Json.each(onPlatform("appeals", own), "user_id")).containsExactly(admin.id());
        assertThat(Json.each(own.cases(admin), "id")).containsExactly(beforeAnyAdmin, aboutAMember);
    }

    private static List<JsonNode> onPlatform(String queue, Team of) {
        return Team.ROOT.walkByQuery("/v1/admin/" + queue + "?limit=200", queue).stream()
                .filter(item -> item.path("workspace_id").asText().equals(of.id()))
                .toList();
    }

    @Test
    void asTheOwnerOfAWorkspaceItStillNeitherSanctionsNorReviews() {
        Team own = Team.ownedBy(backend);
        User admin = own.join("admin");
        User carol = own.join("member");
        User dave = own.join("member");
        Channel room = own.channel(backend);

        for (String route : List.of(
                "cases/list", "appeals/list", "notes/list", "warnings/create", "bans/create", "moderation-log/list")) {
            Bodies.post(backend, own.path(route), carol.asTarget()).is("403 insufficient_role");
        }
        backend.post(own.path("timeouts/create"), carol.asTarget("duration_seconds", 60))
                .is("403 insufficient_role");
        backend.post(room.path("bans/create"), carol.asTarget()).is("403 insufficient_role");
        try (LiveStream stream = new LiveStream(backend, own, 0)) {
            own.report(dave, carol);
            Events.awaitData("reports", own.id(), "report.created", 1);
            admin.post(room.path("bans/create"), carol.asTarget("reason", SECRET))
                    .ok();
            admin.post(own.path("timeouts/create"), carol.asTarget("duration_seconds", 600, "reason", SECRET))
                    .ok();
            stream.awaitText("timeout.created");

            assertThat(stream.text()).doesNotContain(SECRET, "report.created");
        }
        backend.post(room.path("bans/remove"), carol.asTarget()).is("403 insufficient_role");
        backend.post(own.path("timeouts/remove"), carol.asTarget()).is("403 insufficient_role");
        for (String list : List.of(own.path("timeouts/list"), room.path("bans/list"))) {
            assertThat(backend.post(list).ok().toString()).contains(carol.id()).doesNotContain(SECRET);
        }
        own.set("who_can_pin_messages", "admins");
        User.named("Eve").accept(own.invite()).ok();
        backend.post(own.path("transfer-ownership"), admin.asTarget()).ok();
    }

    @Test
    void itRemovesAnyoneButTheLastOwnerAndDeletesChannels() {
        User secondOwner = team.join("owner");

        backend.post(staff.path("members/remove"), alice.asTarget()).ok();
        assertThat(staff.members()).isEmpty();
        backend.post(staff.path("mark-read")).is("404 channel_not_found");
        backend.post(staff.path("delete")).ok();
        backend.post(team.general().path("delete")).is("403 last_default_channel");
        backend.post(team.path("members/remove"), secondOwner.asTarget()).ok();
        backend.post(team.path("members/remove"), alice.asTarget()).is("403 last_owner");

        assertThat(team.roleOf(secondOwner)).isEqualTo("outsider");
        assertThat(Json.each(team.awaitLog("remove_member", 1), "actor_id")).containsExactly(backend.id());
    }

    @Test
    void withUserIdItGetsThatUsersLists() {
        String room = "room-" + User.unique();
        Channel joined = team.channel(Team.ROOT, "external_id", room, "owner_id", bob.id());
        Channel other = team.channel(alice);
        backend.post("/activity", Activity.oneMessage(room, alice.id())).ok();

        for (String path : List.of("/workspaces", "/workspaces/notifications", team.path("unread"))) {
            assertThat(backend.get(path + "?user_id=" + bob.id()).ok())
                    .isEqualTo(bob.get(path).ok());
        }
        assertThat(bob.get(team.path("unread")).ok().get("channels"))
                .containsExactly(
                        Json.of("channel_id", team.general().id(), "unread_count", 0, "notification_count", 0),
                        Json.of(
                                "channel_id",
                                joined.id(),
                                "external_id",
                                room,
                                "unread_count",
                                1,
                                "notification_count",
                                0));
        assertThat(channels(backend, bob.asTarget()))
                .isEqualTo(channels(bob, Json.of()))
                .containsExactly(team.general().id(), joined.id(), other.id());
        assertThat(channels(backend, bob.asTarget("joined", true, "limit", 1)))
                .isEqualTo(channels(bob, Json.of("joined", true)))
                .containsExactly(team.general().id(), joined.id());

        team.ban(bob);
        backend.get(team.path("unread?user_id=" + bob.id())).is("403 banned").says("user_id is refused");
        assertThat(backend.get("/workspaces?user_id=" + User.unique()).ok().get("workspaces"))
                .isEmpty();
        for (String path : List.of("/workspaces", "/workspaces/notifications", team.path("unread"))) {
            backend.get(path + "?user_id=" + "x".repeat(256)).isInvalid("user_id");
        }
    }

    @Test
    void nobodyElseMayPassAnotherUsersId() {
        for (String path : List.of("/workspaces", "/workspaces/notifications", team.path("unread"))) {
            assertThat(bob.get(path + "?user_id=" + bob.id()).ok())
                    .isEqualTo(bob.get(path).ok());
            bob.get(path + "?user_id=" + alice.id()).is("403 insufficient_role");
            Team.ROOT.get(path + "?user_id=" + alice.id()).is("403 insufficient_role");
        }
        assertThat(channels(bob, bob.asTarget())).containsExactly(team.general().id());
        bob.post(team.path("channels/list"), alice.asTarget()).is("403 insufficient_role");
        bob.post(team.path("channels/list"), Json.of("user_id", List.of())).isInvalid("user_id");
        bob.get("/channels/" + staff.id()).is("404 channel_not_found");
    }

    @Test
    void aRevokedTokenReadsNothing() {
        Team.ROOT.post(backend.known().onPlatform("revoke-roles")).ok();

        backend.get("/workspaces?user_id=" + bob.id()).is("403 insufficient_role");
        backend.post(team.path("bans/list")).is("403 not_a_member");
        backend.get(team.path()).is("404 workspace_not_found");
    }

    @Test
    void itsStreamHasEveryChannelAndNoReasonInviteBlockOrReport() {
        try (LiveStream stream = new LiveStream(backend, team, 0)) {
            User carol = User.named("Carol");
            carol.accept(team.invite()).ok();
            carol.post(team.path("blocks/create"), bob.asTarget()).ok();
            team.report(carol, bob);
            alice.post(staff.path("update"), Json.of("name", "renamed")).ok();
            alice.post(staff.path("delete")).ok();
            team.ban(bob, "reason", SECRET, "statement", SECRET);
            // Once these are on their topics, the gateway has had them too, or gets them before the last event.
            Events.awaitData("invites", team.id(), "invite.accepted", 1);
            Events.awaitData("reports", team.id(), "report.created", 1);
            team.timeOut(carol, 60);
            stream.awaitText("timeout.created");
            stream.awaitText("channel.deleted");

            assertThat(stream.types())
                    .contains("member.joined", "channel.updated", "ban.created")
                    .noneMatch(type -> type.matches("(invite|block|report).*"));
            assertThat(stream.text()).contains("previous").doesNotContain(SECRET, "invite_id", "event: reset");
        }
    }

    @Test
    void aStreamThatIsResumedStartsWithReset() {
        try (LiveStream stream = new LiveStream(bob, team, Stack.shared().gateway(0), "Last-Event-ID", "anything")) {
            team.timeOut(bob, 60);
            stream.awaitText("timeout.created");

            assertThat(stream.text()).startsWith(": open\n\nevent: reset\ndata: {}\n\n");
        }
    }

    private void assertReadsAsAdmin(String path, JsonNode body) {
        JsonNode expected = Team.ROOT.post(path, body).ok();
        assertThat(expected.findValues("id")).as(path).isNotEmpty();
        expected.findParents("id")
                .forEach(item -> ((ObjectNode) item).remove(List.of("reason", "statement", "invite_id")));

        assertThat(backend.post(path, body).ok()).as(path).isEqualTo(expected);
    }

    private List<String> channels(User caller, ObjectNode body) {
        return Json.each(caller.walk(team.path("channels/list"), "channels", body), "id");
    }
}
