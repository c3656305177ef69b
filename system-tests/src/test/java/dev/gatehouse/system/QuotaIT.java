package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Bodies;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests each quota at its default value. Where reaching a quota through the API would be slow, SQL copies a row. */
class QuotaIT {
    private static final String EXCEEDED = "403 quota_exceeded";

    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    void aUserOwnsAtMostTwoHundredWorkspacesWhicheverWayTheyComeByThem() throws SQLException {
        User bob = team.join("member");
        Team other = Team.create();
        JsonNode invite = other.invite("role", "owner");
        copyWithItsOwner(Team.ownedBy(bob), 198);
        Team last = Team.ownedBy(bob);

        bob.post("/workspaces/create", Json.of("name", User.unique()))
                .is(EXCEEDED)
                .says("200");
        alice.post(team.path("members/update-role"), bob.asTarget("role", "owner"))
                .is(EXCEEDED);
        alice.post(team.path("transfer-ownership"), bob.asTarget()).is(EXCEEDED);
        bob.accept(invite).is(EXCEEDED);
        assertThat(List.of(team.roleOf(alice), team.roleOf(bob), other.roleOf(bob)))
                .containsExactly("owner", "member", "outsider");
        assertThat(other.useCount(invite)).isZero();
        team.setRole(bob, "admin");

        last.delete();
        bob.accept(invite).ok();
        bob.post("/workspaces/create", Json.of("name", User.unique())).is(EXCEEDED);
        Team.ROOT
                .post(team.path("members/update-role"), bob.asTarget("role", "owner"))
                .ok();
        Team.ownedBy(User.withClaims(Json.of("sub", bob.id(), "groups", List.of("platform-service"))));
    }

    @Test
    void aWorkspaceHasAtMostTenThousandChannels() throws SQLException {
        copy("workspace", "channel", team.channel(alice).id(), 9997);
        Channel last = team.channel(alice);

        createChannel(alice, false).is(EXCEEDED);

        alice.post(last.path("delete")).ok();
        createChannel(alice, false).ok();
        createChannel(alice, false).is(EXCEEDED);
        createChannel(Team.BACKEND, false).ok();
        team.delete();
    }

    @Test
    void aWorkspaceHasAtMostAHundredDefaultChannels() throws SQLException {
        copy("workspace", "channel", team.general().id(), 98);
        Channel last = team.channel(alice, "is_default", true);
        Channel plain = team.channel(alice);

        createChannel(alice, true).is(EXCEEDED).says("100");
        alice.post(plain.path("update"), Json.of("is_default", true)).is(EXCEEDED);
        alice.post(last.path("update"), Json.of("name", "renamed", "is_default", true))
                .ok();

        alice.post(last.path("update"), Json.of("is_default", false)).ok();
        alice.post(plain.path("update"), Json.of("is_default", true)).ok();
        createChannel(Team.ROOT, true).ok();
        team.delete();
    }

    @Test
    void aWorkspaceHasAtMostTenThousandUsableInvites() throws SQLException {
        JsonNode first = team.invite();
        copy("invite", "invite", first.get("id").asText(), 9997);
        JsonNode once = team.invite("max_uses", 1);
        JsonNode timed = team.invite("expires_in_hours", 1);
        alice.post(team.path("invites/create")).is(EXCEEDED);

        alice.post(team.path("invites/revoke"), Json.of("invite_id", first.get("id")))
                .ok();
        User.named("Bob").accept(once).ok();
        stack.execute(
                "invite",
                "UPDATE invite SET expires_at = now() - interval '1 minute' WHERE id = '%s'"
                        .formatted(timed.get("id").asText()));

        for (int freed = 0; freed < 3; freed++) {
            team.invite();
        }
        alice.post(team.path("invites/create")).is(EXCEEDED);
        Team.ROOT.post(team.path("invites/create")).ok();
        team.delete();
    }

    @Test
    void aWorkspaceHasAtMostTwoHundredThousandSanctionsOfPeopleWhoWereNeverMembers() throws SQLException {
        User member = team.join("member");
        User former = team.join("member");
        former.post(team.path("leave")).ok();
        stack.execute("workspace", "UPDATE workspace SET non_member_sanctions = 199998 WHERE id = '" + team.id() + "'");
        User first = stranger();
        team.ban(first, "allow_non_member", true);

        List<String> batch = List.of(stranger().id(), stranger().id(), member.id());
        JsonNode result = alice.post(
                        team.path("bans/bulk-create"), Json.of("user_ids", batch, "allow_non_member", true))
                .ok();

        assertThat(Json.each(result.get("bans"), "user_id")).containsExactlyInAnyOrder(batch.get(0), member.id());
        assertThat(result.get("failed")).containsExactly(Json.of("user_id", batch.get(1), "reason", "quota_exceeded"));
        banAStranger(alice).is(EXCEEDED);
        team.ban(former, "allow_non_member", true);
        team.unban(former);
        banAStranger(alice).is(EXCEEDED);

        team.unban(first);
        banAStranger(alice).ok();
        banAStranger(alice).is(EXCEEDED);
        banAStranger(Team.ROOT).ok();
    }

    @Test
    void aLiftedTimeoutOfAStrangerStopsCounting() throws SQLException {
        stack.execute("workspace", "UPDATE workspace SET non_member_sanctions = 199999 WHERE id = '" + team.id() + "'");
        User stranger = stranger();

        alice.post(team.path("timeouts/create"), stranger.asTarget("allow_non_member", true, "duration_hours", 1))
                .ok();
        banAStranger(alice).is(EXCEEDED);
        alice.post(team.path("timeouts/remove"), stranger.asTarget()).ok();

        banAStranger(alice).ok();
    }

    @ParameterizedTest
    @ValueSource(strings = {"note", "warning"})
    void aUserHasAtMostAThousandOfEachInAWorkspace(String kind) throws SQLException {
        String create = team.path(kind + "s/create");
        JsonNode body = Bodies.fitted(create, team.join("member").asTarget("text", "Watch"));
        copy(
                "moderation",
                kind,
                alice.post(create, body).ok().at("/" + kind + "/id").asText(),
                998);

        alice.post(create, body).ok();

        alice.post(create, body).is(EXCEEDED);
        team.delete();
    }

    @Test
    void aMemberKeepsTheNewestHundredMarksThatWaitForTheirMessage() throws SQLException {
        User bob = team.join("member");
        Channel general = team.general();
        Channel other = team.channel(bob);
        bob.post(other.path("mark-read"), Json.of("message_id", "elsewhere")).ok();
        alice.post(general.path("mark-read"), Json.of("message_id", "hers")).ok();

        bob.post(general.path("mark-read"), Json.of("message_id", 1)).ok();
        reportMarks(bob, general, IntStream.rangeClosed(2, 100));
        bob.post(general.path("mark-read"), Json.of("message_id", 101)).ok();

        assertThat(stack.count("workspace", "early_mark WHERE workspace_id = ?", team.id()))
                .isEqualTo(102);
        assertThat(unreadAfter(general, 1, bob)).isOne();
        assertThat(unreadAfter(general, 2, bob)).isZero();
    }

    @Test
    void aBackEndsBatchOfMarksIsCutToAHundredToo() throws SQLException {
        reportMarks(alice, team.general(), IntStream.range(0, 1000));

        assertThat(stack.count("workspace", "early_mark WHERE workspace_id = ?", team.id()))
                .isEqualTo(100);
    }

    private static void reportMarks(User reader, Channel channel, IntStream messages) {
        List<ObjectNode> marks = messages.mapToObj(message ->
                        reader.asTarget("type", "channel.read", "channel_id", channel.id(), "message_id", message))
                .toList();
        Team.BACKEND.post("/activity", Json.of("events", marks)).ok();
    }

    private int unreadAfter(Channel channel, int message, User reader) {
        JsonNode posted = Json.of(
                "type", "message.posted", "channel_id", channel.id(), "message_id", message, "author_id", alice.id());
        Team.BACKEND.post("/activity", Json.of("events", List.of(posted))).ok();
        return reader.get("/workspaces/notifications")
                .ok()
                .at("/workspaces/0/unread_count")
                .asInt();
    }

    private Reply createChannel(User caller, boolean isDefault) {
        return caller.post(team.path("channels/create"), Json.of("name", "room", "is_default", isDefault));
    }

    private Reply banAStranger(User caller) {
        return caller.post(team.path("bans/create"), stranger().asTarget("allow_non_member", true));
    }

    private static User stranger() {
        return new User(User.unique(), "");
    }

    /**
     * Each copy has an id of its own, and a value of its own in whichever of the other unique columns the table has.
     */
    private void copy(String database, String table, String id, int copies) throws SQLException {
        stack.execute(database, """
                INSERT INTO %s
                SELECT copy.* FROM %1$s original, generate_series(1, %d) n, jsonb_populate_record(original, jsonb_build_object(
                    'id', left(id, 20) || lpad(n::text, 6, '0'), 'code', md5(id || n), 'slug', lower(id) || n, 'name_key', id || n)) copy
                WHERE original.id = '%s'""".formatted(table, copies, id));
    }

    private void copyWithItsOwner(Team original, int copies) throws SQLException {
        copy("workspace", "workspace", original.id(), copies);
        stack.execute("workspace", """
                INSERT INTO member
                SELECT copy.* FROM member original, workspace w,
                    jsonb_populate_record(original, jsonb_build_object('id', w.id, 'workspace_id', w.id)) copy
                WHERE original.workspace_id = '%s' AND w.name = '%s' AND w.id <> original.workspace_id""".formatted(original.id(), original.name()));
    }
}
