package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests each role acting on each role. A row is the caller, and the columns follow the list in the test method. */
class RankIT {
    private static final List<String> TARGETS = List.of("owner", "admin", "member", "guest", "outsider");
    private static final Map<String, String> OUTCOMES = Map.of(
            "ok", "200",
            "rank", "403 target_outranks",
            "role", "403 insufficient_role",
            "out", "403 not_a_member",
            "400", "400 target_not_member",
            "404", "404 user_not_found");

    private final Team team = Team.create();

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       owner admin member guest outsider
            platform-admin, ok    ok    ok     ok    400
            owner,          rank  ok    ok     ok    400
            admin,          rank  rank  ok     ok    400
            member,         role  role  role   role  role
            guest,          role  role  role   role  role
            outsider,       out   out   out    out   out
            """)
    void ban(String caller, String row) {
        actOnEach(caller, row, "bans/create", Json.of(), "banned");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       owner admin member guest outsider
            platform-admin, ok    ok    ok     ok    404
            owner,          ok    ok    ok     ok    404
            admin,          rank  rank  ok     ok    404
            member,         role  role  role   role  role
            guest,          role  role  role   role  role
            outsider,       out   out   out    out   out
            """)
    void remove(String caller, String row) {
        actOnEach(caller, row, "members/remove", Json.of(), "outsider");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       new roles,                owner admin member guest outsider
            platform-admin, owner admin member guest, ok    ok    ok     ok    404
            owner,          owner admin member guest, ok    ok    ok     ok    404
            admin,          owner admin,              rank  rank  role   role  404
            admin,          member guest,             rank  rank  ok     ok    404
            member,         owner admin member guest, role  role  role   role  role
            guest,          owner admin member guest, role  role  role   role  role
            outsider,       owner admin member guest, out   out   out    out   out
            """)
    void changeRole(String caller, String newRoles, String row) {
        for (String role : words(newRoles)) {
            actOnEach(caller, row, "members/update-role", Json.of("role", role), role);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       who_can_create_invites,  owner admin member guest
            platform-admin, admins members everyone, ok    ok    ok     ok
            owner,          admins members everyone, ok    ok    ok     ok
            admin,          admins members everyone, role  role  ok     ok
            member,         admins,                  role  role  role   role
            member,         members everyone,        role  role  ok     ok
            guest,          admins members,          role  role  role   role
            guest,          everyone,                role  role  role   ok
            outsider,       admins members everyone, out   out   out    out
            """)
    void invite(String caller, String levels, String row) {
        User inviter = team.join(caller);
        for (String level : words(levels)) {
            team.set("who_can_create_invites", level);
            for (int i = 0; i < Team.ROLES.size(); i++) {
                String role = Team.ROLES.get(i);
                Reply reply = inviter.post(team.path("invites/create"), Json.of("role", role))
                        .is(OUTCOMES.get(words(row).get(i)));
                if (reply.status() == 200) {
                    JsonNode joined =
                            User.named("Carol").accept(reply.ok().get("invite")).ok();
                    assertThat(joined.at("/workspace/role").asText()).isEqualTo(role);
                }
            }
        }
    }

    @Test
    void aPlatformAdminWhoIsAMemberOutranksItsAdminsAndOwners() {
        User root = team.add(User.platformAdmin().known(), "guest");

        team.owner().post(team.path("bans/create"), root.asTarget()).is("403 target_outranks");
        Team.ROOT.post(team.path("bans/create"), root.asTarget()).is("403 target_outranks");
        team.join("admin").post(team.path("members/remove"), root.asTarget()).is("403 target_outranks");
        root.post(team.path("bans/create"), team.join("owner").asTarget()).ok();

        User.withClaims(Json.of("sub", root.id())).known();
        team.ban(root);
        root.get(team.path()).ok();
    }

    private void actOnEach(String caller, String row, String route, ObjectNode body, String roleIfDone) {
        User actor = team.join(caller);
        for (int i = 0; i < TARGETS.size(); i++) {
            User target = team.join(TARGETS.get(i));
            String expected = OUTCOMES.get(words(row).get(i));

            String outcome =
                    actor.post(team.path(route), target.asTarget().setAll(body)).outcome();

            assertThat(outcome)
                    .as("%s on %s with %s", caller, TARGETS.get(i), body)
                    .isEqualTo(expected);
            assertThat(team.roleOf(target)).isEqualTo(expected.equals("200") ? roleIfDone : TARGETS.get(i));
        }
    }

    private static List<String> words(String text) {
        return List.of(text.split(" +"));
    }
}
