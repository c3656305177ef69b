package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Contract;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Scene;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@SideBySide
class TimeoutIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void aTimedOutAdminMayReadBlockAndLeaveAndNothingElse() {
        Scene scene = Scene.create();
        Set<String> allowed = Set.of(
                "getWorkspace",
                "listMembers",
                "getMember",
                "listChannels",
                "getChannel",
                "getUnread",
                "listChannelMembers",
                "listInvites",
                "listBans",
                "listBanImports",
                "exportBans",
                "listChannelBans",
                "listTimeouts",
                "listAuditLog",
                "exportAuditLog",
                "listBlocks",
                "createReport",
                "listCases",
                "listWarnings",
                "listNotes",
                "createBlock",
                "removeBlock",
                "leaveChannel",
                "markRead",
                "listHiddenUsers",
                "listHiddenAuthors",
                "leaveWorkspace");
        Team.BACKEND
                .post(scene.team().path("members/add"), Json.of("members", List.of(Json.of("user_id", "bob"))))
                .ok();

        for (Contract.Operation operation : Contract.operations()) {
            // The live stream is also a read, but is skipped because it never ends.
            if (operation.path().matches(".*\\{(wid|cid|chat_id)}.*")
                    && !operation.id().equals("streamEvents")) {
                User admin = scene.team().join("admin");
                scene.team().timeOut(admin, 600);

                assertThat(scene.call(admin, operation).outcome())
                        .as(operation.toString())
                        .isEqualTo(
                                allowed.contains(operation.id())
                                        ? "200"
                                        : operation.id().equals("getCase") ? "404 case_not_found" : "403 timed_out");
            }
        }
    }

    @Test
    void itIsListedLoggedAndAnnouncedAndOutlastsRejoining() {
        JsonNode timeout = alice.post(
                        team.path("timeouts/create"), bob.asTarget("duration_seconds", 600, "reason", "cool down"))
                .ok()
                .get("timeout");

        assertThat(alice.post(team.path("timeouts/list")).ok().get("timeouts"))
                .containsExactly(timeout.<ObjectNode>deepCopy()
                        .put("user_display_name", "Bob")
                        .put("user_email", bob.email())
                        .put("created_by_name", "Alice"));
        assertThat(team.member(bob).orElseThrow().get("timed_out_until")).isEqualTo(timeout.get("expires_at"));

        assertThat(team.bans()).isEmpty();
        bob.post(team.path("leave")).ok();
        bob.accept(team.invite()).ok();
        act(bob).is("403 timed_out");

        alice.post(team.path("timeouts/remove"), bob.asTarget()).ok();

        act(bob).ok();
        alice.post(team.path("timeouts/remove"), bob.asTarget()).is("404 timeout_not_found");
        assertThat(Json.each(team.log("target_id", bob.id(), "actor_id", alice.id()), "action"))
                .containsExactly("remove_timeout", "timeout_user");
        Events.awaitData("moderation", team.id(), "timeout.lifted", 1);
        assertThat(Events.types("moderation", team.id())).containsExactly("timeout.created", "timeout.lifted");
    }

    @Test
    void itEndsByItself() {
        team.timeOut(bob, 1);

        Events.awaitData("moderation", team.id(), "timeout.expired", 1);

        act(bob).ok();
        assertThat(Json.each(team.log("action", "remove_timeout"), "actor_id")).containsExactly("system");
    }

    @Test
    void itFollowsTheBansRankRule() {
        User admin = team.join("admin");
        User peer = team.join("admin");
        String route = team.path("timeouts/create");

        admin.post(route, bob.asTarget()).isInvalid("duration_seconds");
        admin.post(route, bob.asTarget("duration_seconds", 28 * 86_400 + 1)).isInvalid("duration_seconds");
        bob.post(route, team.join("guest").asTarget("duration_seconds", 1)).is("403 insufficient_role");
        bob.post(team.path("timeouts/list")).is("403 insufficient_role");
        admin.post(route, admin.asTarget("duration_seconds", 1)).is("400 self_target");
        admin.post(route, team.join("outsider").asTarget("duration_seconds", 1)).is("400 target_not_member");
        admin.post(route, peer.asTarget("duration_seconds", 1)).is("403 target_outranks");
        team.timeOut(peer, 28 * 86_400);
        alice.post(route, peer.asTarget("duration_seconds", 1)).is("409 already_timed_out");
        admin.post(team.path("timeouts/remove"), peer.asTarget()).is("403 target_outranks");
    }

    private Reply act(User user) {
        return user.post(team.path("channels/create"), Json.of("name", "room"));
    }
}
