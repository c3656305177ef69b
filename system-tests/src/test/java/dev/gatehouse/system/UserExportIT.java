package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.MarkedUser;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;

@SideBySide
class UserExportIT {
    @Test
    void itHoldsWhatTheUserMadeAndWasToldAndNothingThatOthersKeepFromThem() {
        MarkedUser marked = new MarkedUser();
        User user = marked.user;
        Team own = Team.ownedBy(user);
        JsonNode invite = own.invite("label", "For friends");
        marked.describe();
        User reporter = marked.team.join("member");
        marked.team.report(reporter, user, "comment", "A secret");
        reporter.post(marked.team.path("blocks/create"), user.asTarget()).ok();
        Team.ROOT
                .post(user.onPlatform("ban"), Json.of("reason", "spam", "reason_detail", "A secret"))
                .ok();

        Reply reply = user.get("/me/export");
        JsonNode export = reply.ok();

        assertThat(export.at("/profile/email").asText()).isEqualTo(marked.address);
        assertThat(Json.each(export.get("memberships"), "workspace_id")).containsExactly(marked.team.id(), own.id());
        assertThat(export.at("/memberships/0/display_name_override").asText()).isEqualTo("given " + marked.mark);
        assertThat(Json.each(export.get("former_memberships"), "email")).containsExactly(marked.address);
        assertThat(Json.each(export.get("channels"), "channel_id"))
                .containsExactly(own.general().id());
        assertThat(Json.each(export.get("invites"), "label")).containsExactly("For friends", marked.mark);
        assertThat(Json.each(export.get("blocks"), "blocked_id")).containsExactly(marked.other.id());
        assertThat(Json.each(export.get("reports"), "user_id")).containsExactly(marked.other.id());
        assertThat(Json.each(export.get("appeals"), "text")).containsExactly(marked.mark);
        assertThat(export.get("sanctions")).hasSize(7).containsExactlyElementsOf(user.sanctions());
        assertThat(reply.text())
                .doesNotContain(
                        invite.get("code").asText(),
                        reporter.id(),
                        "A secret",
                        marked.team.owner().id());
        assertThat(reply.response().header("Content-Disposition")).startsWith("attachment");
    }

    @Test
    void aPlatformAdminGetsTheSameWithoutReportsAboutThemselves() {
        Team team = Team.create();
        User root = team.add(User.platformAdmin().known(), "member");
        User bob = team.join("member");
        team.report(bob, root);
        team.report(bob, team.owner());

        ObjectNode own = (ObjectNode) bob.get("/me/export").ok();
        ObjectNode forRoot = (ObjectNode) root.get(bob.onPlatform("export")).ok();

        assertThat(own.get("reports")).hasSize(2);
        assertThat(Json.each(forRoot.get("reports"), "user_id"))
                .containsExactly(team.owner().id());
        assertThat(forRoot.<JsonNode>without(List.of("reports", "exported_at")))
                .isEqualTo(own.without(List.of("reports", "exported_at")));
        Team.BACKEND.get(bob.onPlatform("export")).isLike("403 insufficient_role");
        root.get(new User(User.unique(), "").onPlatform("export")).isLike("404 user_not_found");
    }

    @Test
    void aSectionLongerThanAPageIsWhole() throws SQLException {
        Team team = Team.create();
        Stack.shared()
                .execute(
                        "moderation",
                        "INSERT INTO block SELECT '%s', '%s', 'user-' || n, now() FROM generate_series(1, 2000) n"
                                .formatted(team.id(), team.owner().id()));

        assertThat(Json.each(team.owner().get("/me/export").ok().get("blocks"), "blocked_id"))
                .hasSize(2000)
                .doesNotHaveDuplicates();
    }
}
