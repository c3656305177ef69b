package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Replica;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Bounds what can be stored about people who were never members. Each test lowers a limit, or moves a count close to it by SQL. */
@SideBySide
class ImportQuotaIT {
    private static final String EXCEEDED = "403 quota_exceeded";

    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final User alice = team.owner();

    @Test
    @Alone
    void aLiftedBanOfAStrangerFreesTheQuotaButNotTheAllowance() {
        try (Replica strict = new Replica("workspace-service", Map.of("GATEHOUSE_QUOTA_NON_MEMBER_SANCTIONS", "1"));
                Replica moderation = new Replica("moderation-service", strict.url())) {
            strict.awaitStarted();
            moderation.awaitStarted();
            // A cold replica may miss its first deadlines.
            await().atMost(Stack.PATIENCE)
                    .until(() -> moderation
                                    .post(alice, team.path("bans/list"), Json.of())
                                    .status()
                            == 200);

            for (int round = 0; round < 2; round++) {
                String stranger = User.unique();
                moderation
                        .post(alice, team.path("bans/create"), banOf(stranger))
                        .ok();
                alice.post(team.path("bans/remove"), Json.of("user_id", stranger))
                        .ok();
            }

            moderation
                    .post(alice, team.path("bans/create"), banOf(User.unique()))
                    .is(EXCEEDED)
                    .says("in 30 days");
        }
    }

    @Test
    void importingAndUndoingInALoopUsesUpTheModeratorsAllowance() throws SQLException {
        importTwoAndUndo();
        changeAllowance("used = used + 399995");

        assertThat(importTwoAndUndo().get("skipped")).isEmpty();
        assertThat(importTwoAndUndo().get("skipped")).isEqualTo(Json.of("quota_exceeded", 1));

        banAStranger(alice, Team.ownedBy(alice)).is(EXCEEDED).says("in 30 days");
        team.ban(team.join("member"));
        banAStranger(team.join("admin"), team).ok();
        changeAllowance("renews_at = now() - interval '1 minute'");
        assertThat(importTwoAndUndo().get("skipped")).isEmpty();
        assertThat(importTwoAndUndo().get("skipped")).isEmpty();
    }

    @Test
    void aWorkspaceKeepsOnlyItsNewestImports() throws SQLException {
        String first = importTwoAndUndo().get("id").asText();
        stack.execute("moderation", """
                INSERT INTO ban_import (id, workspace_id, created_by, actor, status, format, row_count, banned, matched_members, skipped,
                                        position, due_at, created_at, finished_at)
                SELECT '00' || lpad(n::text, 4, '0') || substr(id, 7), workspace_id, created_by, actor, status, format, 0, 0, 0, skipped,
                       0, due_at, created_at, finished_at
                FROM ban_import, generate_series(1, 999) n WHERE id = '%s'
                """.formatted(first));

        importTwoAndUndo();

        assertThat(stack.count("moderation", "ban_import WHERE workspace_id = ?", team.id()))
                .isEqualTo(1000);
        assertThat(stack.count("moderation", "ban_import WHERE id = ?", first)).isOne();
    }

    @Test
    void anExpiredBanStopsCountingAgainstTheWorkspace() throws SQLException {
        stack.execute("workspace", "UPDATE workspace SET non_member_sanctions = 199999 WHERE id = '" + team.id() + "'");

        team.ban(new User(User.unique(), ""), "allow_non_member", true, "duration_seconds", 1);

        await().atMost(Stack.PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .until(() -> banAStranger(alice, team).status() == 200);
        banAStranger(alice, team).is(EXCEEDED).says("in force");
    }

    private JsonNode importTwoAndUndo() {
        JsonNode done = alice.postFile(team.path("bans/import"), User.unique() + "\n" + User.unique())
                .ok()
                .get("import");
        alice.post(team.path("bans/bulk-remove"), Json.of("import_id", done.get("id")))
                .ok();
        return done;
    }

    private void changeAllowance(String change) throws SQLException {
        stack.execute(
                "workspace", "UPDATE non_member_allowance SET " + change + " WHERE user_id = '" + alice.id() + "'");
    }

    private static Reply banAStranger(User moderator, Team where) {
        return moderator.post(where.path("bans/create"), banOf(User.unique()));
    }

    private static JsonNode banOf(String stranger) {
        return Json.of("user_id", stranger, "allow_non_member", true);
    }
}
