package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Alone;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports, and the cases in which moderators review them. {@link ReviewPrivacyIT} tests who sees them. */
@SideBySide
class ReportIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");
    private final User carol = team.join("member");

    @Test
    void reportsAboutOneUserFormOneCaseAndTheirReportersLearnItsOutcome() {
        team.timeOut(carol, 600);
        JsonNode report = team.report(
                carol,
                bob,
                "message_id",
                17,
                "channel_id",
                team.general().id(),
                "comment",
                "Again",
                "evidence",
                "Buy now");
        assertThat(team.report(
                        carol,
                        bob,
                        "message_id",
                        "17",
                        "channel_id",
                        team.general().id(),
                        "comment",
                        "Again",
                        "evidence",
                        "Buy now"))
                .isEqualTo(report);
        team.report(Team.BACKEND, bob, "reporter_id", carol.id(), "category", "hate");
        String id = team.openCase(bob);

        JsonNode detail = onCase(alice, "get", id).ok();
        assertThat(detail.at("/case/report_count").asInt()).isEqualTo(3);
        assertThat(detail.at("/case/categories")).map(JsonNode::asText).containsExactly("spam", "hate");
        assertThat(Json.each(detail.get("reports"), "reporter_id")).containsExactly(carol.id(), carol.id(), "");
        assertThat(Json.each(detail.get("reports"), "evidence_source"))
                .containsExactly("reporter", "chat_server", "chat_server");
        assertThat(detail.at("/reports/0/evidence").asText()).isEqualTo("Buy now");
        assertThat(ownStatuses(carol)).containsExactly("open", "open");

        onCase(alice, "resolve", id, "action", "ban", "statement", "No adverts.", "duration_hours", 2)
                .ok();

        bob.get(team.path()).is("403 banned");
        assertThat(team.bans().get(0).get("statement").asText()).isEqualTo("No adverts.");
        assertThat(ownStatuses(carol)).containsExactly("actioned", "actioned");
        assertThat(team.cases(alice)).isEmpty();
        assertThat(Json.each(team.cases(alice, "status", "resolved"), "action")).containsExactly("ban");
        assertThat(Events.awaitData("reports", team.id(), "case.resolved", 1)
                        .get(0)
                        .get("reporter_ids"))
                .map(JsonNode::asText)
                .containsExactly(carol.id());
        assertThat(team.openCase(bob)).isNotEqualTo(id);
    }

    @Test
    void aReportNeedsAMemberAndASubjectWhoHasBeenOne() {
        String create = team.path("reports/create");
        Channel hidden = team.channel(alice, "type", "private");

        carol.post(create, carol.asTarget("category", "spam")).is("400 self_target");
        carol.post(create, bob.asTarget()).isInvalid("category");
        carol.post(create, team.join("outsider").asTarget("category", "spam")).is("400 target_not_member");
        carol.post(create, bob.asTarget("category", "spam", "reporter_id", alice.id()))
                .is("403 insufficient_role");
        carol.post(create, bob.asTarget("category", "spam", "channel_id", hidden.id()))
                .is("404 channel_not_found");
        Team.BACKEND
                .post(create, bob.asTarget("category", "spam", "reporter_id", "nobody"))
                .is("400 target_not_member");
        carol.get("/me/reports?cursor=x").is("400 invalid_cursor");

        assertThat(team.cases(alice)).isEmpty();
    }

    @Test
    void aReporterHasAtMostFiftyOpenReports() {
        IntStream.range(0, 50).forEach(message -> team.report(carol, bob, "message_id", message));

        carol.post(team.path("reports/create"), alice.asTarget("category", "spam"))
                .is("403 quota_exceeded");
        team.report(carol, bob, "message_id", 0);
        assertThat(Json.each(team.cases(Team.ROOT), "report_count")).containsExactly("50");
        onCase(alice, "resolve", team.caseAbout(bob).get("id").asText(), "action", "dismiss", "version", 50)
                .ok();

        team.report(carol, alice);
        assertThat(ownStatuses(carol)).hasSize(51).startsWith("open", "dismissed");
    }

    @Test
    @Alone
    void aRaidsReportsStayOneCaseWhoseReportersAreAllTold() {
        List<String> reporters = team.addMany(520);
        for (int from = 0; from < reporters.size(); from += 20) {
            assertThat(Api.outcomesAtOnce(reporters.subList(from, from + 20).stream()
                            .<Supplier<Reply>>map(reporter -> () -> Team.BACKEND.post(
                                    team.path("reports/create"),
                                    bob.asTarget("category", "spam", "reporter_id", reporter)))
                            .toList()))
                    .containsOnly("200");
        }
        String id = team.caseAbout(bob).get("id").asText();

        assertThat(Json.each(team.cases(alice), "report_count")).containsExactly("520");
        assertThat(Json.each(
                        alice.walk(team.path("cases/get"), "reports", Json.of("case_id", id, "limit", 200)),
                        "reporter_id"))
                .containsExactlyInAnyOrderElementsOf(reporters);
        onCase(alice, "resolve", id, "action", "remove").ok();
        assertThat(Events.awaitData("reports", team.id(), "case.resolved", 2).stream()
                        .flatMap(event -> event.get("reporter_ids").valueStream())
                        .map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(reporters);
    }

    @Test
    void aClaimKeepsOthersOffForFifteenMinutes() throws SQLException {
        User admin = team.join("admin");
        String id = team.openCase(bob);

        JsonNode claimed = onCase(admin, "claim", id).ok().get("case");
        assertThat(Instant.parse(claimed.get("claimed_until").asText()))
                .isBetween(
                        Instant.now().plus(Duration.ofMinutes(10)),
                        Instant.now().plus(Duration.ofMinutes(15)));
        for (String step : List.of("claim", "release", "escalate")) {
            onCase(alice, step, id).is("409 already_claimed");
        }
        onCase(alice, "resolve", id, "action", "ban").is("409 already_claimed");
        Stack.shared()
                .execute(
                        "moderation",
                        "UPDATE report_case SET claimed_until = now() - interval '1 second' WHERE id = '" + id + "'");

        assertThat(team.caseAbout(bob).has("claimed_by")).isFalse();
        onCase(alice, "claim", id).ok();
        onCase(alice, "release", id).ok();
        onCase(admin, "claim", id).ok();
    }

    @Test
    void aClaimEndsWithItsHoldersRank() {
        User admin = team.join("admin");
        String id = team.openCase(bob);
        onCase(admin, "claim", id).ok();

        team.setRole(admin, "member");

        onCase(alice, "claim", id).ok();
    }

    @Test
    void onlyAnIdenticalReportIsARepeat() {
        JsonNode first = team.report(carol, bob);
        JsonNode second = team.report(carol, bob, "category", "violence", "evidence", "A threat");
        team.report(carol, bob, "message_id", 1, "evidence", "Made up");
        team.report(Team.BACKEND, bob, "reporter_id", carol.id(), "message_id", 1, "evidence", "As posted");

        assertThat(team.report(carol, bob)).isEqualTo(first);
        assertThat(team.report(carol, bob, "category", "violence", "evidence", "A threat"))
                .isEqualTo(second);
        JsonNode detail =
                onCase(alice, "get", team.caseAbout(bob).get("id").asText()).ok();
        assertThat(Json.each(detail.get("reports"), "evidence"))
                .containsExactly("", "A threat", "Made up", "As posted");
        assertThat(Json.each(detail.get("reports"), "evidence_source")).endsWith("reporter", "chat_server");
        assertThat(detail.at("/case/categories")).map(JsonNode::asText).containsExactly("spam", "violence");
    }

    @ParameterizedTest
    @ValueSource(strings = {"warn", "timeout", "remove", "ban"})
    void aReportThatCameAfterTheVersionStaysOpen(String action) {
        User dave = team.join("member");
        team.report(dave, bob);
        String id = team.caseAbout(bob).get("id").asText();
        JsonNode unread = team.report(carol, bob, "category", "violence", "evidence", "A threat");

        JsonNode resolved = onCase(
                        alice,
                        "resolve",
                        id,
                        "action",
                        action,
                        "version",
                        1,
                        "duration_hours",
                        action.equals("remove") ? null : 1)
                .ok();

        assertThat(ownStatuses(carol)).containsExactly("open");
        assertThat(ownStatuses(dave)).containsExactly("actioned");
        assertThat(resolved.at("/case/categories")).map(JsonNode::asText).containsExactly("spam");
        String next = resolved.get("open_case_id").asText();
        assertThat(Json.each(team.cases(alice), "id")).containsExactly(next);
        assertThat(team.report(carol, bob, "category", "violence", "evidence", "A threat"))
                .isEqualTo(unread);
        assertThat(Json.each(onCase(alice, "get", next).ok().get("reports"), "evidence"))
                .containsExactly("A threat");
        assertThat(Events.awaitData("reports", team.id(), "case.resolved", 1)
                        .get(0)
                        .get("reporter_ids"))
                .map(JsonNode::asText)
                .containsExactly(dave.id());
        assertThat(onCase(alice, "resolve", next, "action", "dismiss", "version", 1)
                        .ok()
                        .has("open_case_id"))
                .isFalse();
    }

    @Test
    void thePlatformsCasesOutliveTheirWorkspaceUntilTheyAreResolved() {
        User dave = team.join("member");
        team.report(carol, alice, "evidence", "By the owner");
        team.report(carol, bob, "evidence", "Escalated");
        team.report(carol, dave, "evidence", "The workspace's own");
        String owners = team.caseAbout(alice).get("id").asText();
        String escalated = team.caseAbout(bob).get("id").asText();
        String ordinary = team.caseAbout(dave).get("id").asText();
        onCase(alice, "escalate", escalated).ok();

        team.delete();

        assertThat(onPlatform()).containsExactly(owners, escalated);
        awaitRows("report_case", 2);
        awaitRows("report", 2);
        JsonNode detail = onCase(Team.ROOT, "get", owners).ok();
        assertThat(detail.at("/case/workspace_deleted").asBoolean()).isTrue();
        assertThat(Json.each(detail.get("reports"), "evidence")).containsExactly("By the owner");
        assertThat(ownStatuses(carol)).containsExactly("open", "open");
        onCase(alice, "get", escalated).is("404 workspace_not_found");
        onCase(Team.ROOT, "get", ordinary).is("404 workspace_not_found");

        onCase(Team.ROOT, "claim", owners).ok();
        onCase(Team.ROOT, "resolve", owners, "action", "warn").isInvalid("deleted workspace");
        onCase(Team.ROOT, "resolve", owners, "action", "ban").isInvalid("deleted workspace");
        Team.ROOT.post(alice.onPlatform("ban"), Json.of("reason", "harassment")).ok();
        onCase(Team.ROOT, "resolve", owners, "action", "ban", "statement", "No adverts.")
                .isInvalid("statement");
        onCase(Team.ROOT, "resolve", owners, "action", "ban").ok();
        onCase(Team.ROOT, "resolve", escalated, "action", "dismiss", "version", 1)
                .ok();

        assertThat(Json.each(Events.awaitData("reports", team.id(), "case.resolved", 2), "outcome"))
                .containsExactly("actioned", "dismissed");
        assertThat(onPlatform()).isEmpty();
        awaitRows("report", 0);
        awaitRows("report_case", 0);
    }

    @Test
    void anOwnerCannotLoseHerCaseBySteppingDownFirst() {
        String id = team.openCase(alice);
        alice.post(team.path("transfer-ownership"), bob.asTarget()).ok();
        await().atMost(Stack.PATIENCE).until(() -> team.cases(bob).size() == 1);

        bob.post(team.path("delete"), Json.of("name", team.name())).ok();

        assertThat(onPlatform()).containsExactly(id);
    }

    @Test
    void aNewReportStopsADismissal() {
        String id = team.openCase(bob);
        team.report(carol, bob);

        onCase(alice, "resolve", id, "action", "dismiss").isInvalid("version");
        onCase(alice, "resolve", id, "action", "remove", "duration_hours", 1).isInvalid("duration_hours");
        onCase(alice, "resolve", id, "action", "dismiss", "version", 1).is("409 stale_version");
        onCase(alice, "resolve", id, "action", "warn", "version", 3).is("409 stale_version");
        onCase(alice, "resolve", id, "action", "warn", "version", 2, "statement", "Stop.")
                .ok();

        assertThat(Json.each(bob.sanctions(), "kind")).containsExactly("warning");
        onCase(alice, "resolve", id, "action", "ban").is("409 already_resolved");
        bob.get(team.path()).ok();
    }

    @RepeatedTest(3)
    void ofSeveralModeratorsOneActs() {
        String id = team.openCase(bob);

        List<String> outcomes = Api.outcomesAtOnce(List.of(
                () -> onCase(alice, "resolve", id, "action", "ban"),
                () -> onCase(Team.ROOT, "resolve", id, "action", "timeout", "duration_hours", 1),
                () -> onCase(alice, "resolve", id, "action", "remove"),
                () -> onCase(Team.ROOT, "resolve", id, "action", "warn")));

        assertThat(outcomes)
                .containsExactlyInAnyOrder(
                        "200", "409 already_resolved", "409 already_resolved", "409 already_resolved");
        String action =
                team.cases(alice, "status", "resolved").get(0).get("action").asText();
        assertThat(Json.each(bob.sanctions(), "kind"))
                .isEqualTo(action.equals("remove") ? List.of() : List.of(action.replace("warn", "warning")));
        assertThat(team.roleOf(bob))
                .isEqualTo(Map.of("ban", "banned", "remove", "outsider").getOrDefault(action, "member"));
    }

    @Test
    void aLeaverCanBeBannedAndSomeoneBannedAlreadyCountsAsActioned() {
        String leavers = team.openCase(bob);
        String outlaws = team.openCase(carol);
        bob.post(team.path("leave")).ok();
        JsonNode ban = team.ban(carol, "duration_hours", 1);

        onCase(alice, "resolve", leavers, "action", "remove").is("400 target_not_member");
        assertThat(onCase(alice, "resolve", leavers, "action", "ban").ok().has("already_banned"))
                .isFalse();
        JsonNode resolved = onCase(alice, "resolve", outlaws, "action", "ban").ok();

        assertThat(resolved.get("already_banned").asBoolean()).isTrue();
        assertThat(resolved.at("/case/status").asText()).isEqualTo("resolved");
        assertThat(Json.each(team.bans(), "user_id")).containsExactly(bob.id(), carol.id());
        assertThat(team.bans().get(1).get("id")).isEqualTo(ban.get("id"));
        assertThat(team.bans().get(1).has("expires_at"))
                .as("the longer ban counts")
                .isFalse();
    }

    @Test
    void anEscalatedCaseAndOneAboutAnOwnerGoToPlatformAdmins() {
        String escalated = team.openCase(bob);
        String owners = team.openCase(alice);
        team.openCase(carol);

        onCase(alice, "escalate", escalated).ok();
        onCase(alice, "escalate", escalated).ok();

        assertThat(onPlatform()).containsExactly(escalated, owners);
        assertThat(Json.each(team.cases(alice, "status", "escalated"), "id")).containsExactly(escalated);
        onCase(alice, "resolve", escalated, "action", "ban").is("403 insufficient_role");
        onCase(Team.ROOT, "resolve", owners, "action", "ban").is("403 last_owner");
        onCase(Team.ROOT, "resolve", escalated, "action", "ban").ok();
        assertThat(onPlatform()).containsExactly(owners);
        Events.awaitData("reports", team.id(), "case.escalated", 1);
        assertThat(Team.ROOT.get("/v1/admin/cases?status=lost").status()).isEqualTo(400);
    }

    @Test
    void aCaseFollowsItsSubjectsRank() {
        User admin = team.join("admin");
        String id = team.openCase(bob);

        team.setRole(bob, "admin");
        assertThat(team.cases(admin)).isEmpty();
        onCase(admin, "claim", id).is("404 case_not_found");
        team.setRole(bob, "guest");

        await().atMost(Stack.PATIENCE).until(() -> team.cases(admin).size() == 1);
    }

    @Test
    void theReviewsOfANewOwnerReachThePlatformThoughNobodyReadsThem() {
        team.setRole(bob, "admin");
        String id = team.openCase(bob);
        alice.post(team.path("warnings/create"), bob.asTarget()).ok();
        String appeal = bob.appeal("Unfair");

        alice.post(team.path("transfer-ownership"), bob.asTarget()).ok();

        await().atMost(Stack.PATIENCE).untilAsserted(() -> {
            assertThat(onPlatform()).containsExactly(id);
            assertThat(Json.each(Team.ROOT.walkByQuery("/v1/admin/appeals?limit=200", "appeals"), "id"))
                    .contains(appeal);
        });
    }

    @Test
    void deletingTheWorkspaceDeletesAllThatWasWritten() {
        team.report(carol, bob);
        alice.post(team.path("notes/create"), bob.asTarget("text", "Watch")).ok();
        alice.post(team.path("warnings/create"), bob.asTarget()).ok();
        bob.appeal("Why?");

        team.delete();

        assertThat(ownStatuses(carol)).isEmpty();
        assertThat(bob.sanctions()).isEmpty();
        for (String table : List.of("report", "report_case", "note", "warning", "appeal")) {
            awaitRows(table, 0);
        }
    }

    private void awaitRows(String table, long count) {
        await(table)
                .atMost(Stack.PATIENCE)
                .until(() -> Stack.shared().count("moderation", table + " WHERE workspace_id = ?", team.id()) == count);
    }

    private Reply onCase(User caller, String step, String id, Object... more) {
        return caller.post(team.path("cases/" + step), Json.of("case_id", id).setAll(Json.of(more)));
    }

    private List<String> onPlatform() {
        return Json.each(
                Team.ROOT.walkByQuery("/v1/admin/cases?limit=200", "cases").stream()
                        .filter(found -> found.get("workspace_id").asText().equals(team.id()))
                        .toList(),
                "id");
    }

    private static List<String> ownStatuses(User reporter) {
        return Json.each(reporter.walkByQuery("/me/reports?limit=20", "reports"), "status");
    }

    @Test
    void aPageOfOwnReportsSpansAtMostTenWorkspaces() {
        User reporter = User.named("Rita").known();
        for (int i = 0; i < 11; i++) {
            Team each = Team.create();
            each.report(each.add(reporter, "member"), each.owner());
        }

        assertThat(reporter.get("/me/reports?limit=50").ok().get("reports")).hasSize(10);
        assertThat(reporter.walkByQuery("/me/reports?limit=50", "reports")).hasSize(11);
    }
}
