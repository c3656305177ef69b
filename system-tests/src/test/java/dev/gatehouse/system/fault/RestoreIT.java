package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.MarkedUser;
import dev.gatehouse.system.support.Operations;
import dev.gatehouse.system.support.Replica;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Restores one database from a backup while the others and Kafka stay current. This runs first on the shared stack,
 * while its topics are short.
 */
@Order(5)
@Operations
class RestoreIT {
    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final List<User> users =
            Stream.generate(() -> team.join("member")).limit(8).toList();

    @ParameterizedTest
    @ValueSource(strings = {"workspace", "moderation", "invite"})
    void reconcileBringsTheServicesBackIntoAgreement(String database) throws SQLException {
        String module = database + "-service";
        String backup = database + "_" + User.unique();
        Team doomed = Team.create();
        JsonNode leaked = team.invite();
        JsonNode once = team.invite("max_uses", 1);
        team.ban(users.get(0));
        User formerAdmin = User.platformAdmin().known();
        ObjectNode orphan = Json.of(
                "invite_id", formerAdmin.post(team.path("invites/create")).ok().at("/invite/id"));
        // A real restore restarts the services, which then store each profile again. This one does not, so the backup
        // must hold the users whom later tests share.
        Team.ROOT.known();
        Team.BACKEND.known();
        MarkedUser marked = new MarkedUser().describe();
        disconnect(database);
        stack.execute("postgres", "CREATE DATABASE %s OWNER %s TEMPLATE %2$s".formatted(backup, database));
        reconnect(database);

        marked.team.invite("invited_email", marked.address);
        marked.team
                .owner()
                .post(marked.team.path("warnings/create"), marked.user.asTarget("reason", marked.mark))
                .ok();
        marked.erase();
        User erasedOutlaw = marked.team.join("member");
        marked.team.ban(erasedOutlaw);
        Team.ROOT.post(erasedOutlaw.onPlatform("erase")).ok();
        Team founded = changeEverything(leaked, once);
        JsonNode imported = founded.owner()
                .postFile(founded.path("bans/import"), User.unique())
                .ok()
                .at("/import/id");
        reviewEverything();
        Team.ROOT.post(formerAdmin.onPlatform("revoke-roles")).ok();
        Events.awaitData("workspaces", formerAdmin.id(), "user.roles_revoked", 1);
        alice.post(team.path("invites/adopt"), orphan).ok();
        doomed.delete();
        JsonNode forOwners = team.invite("role", "owner");
        Map<String, Rights> expected = Agreement.of(team, users).rights;
        List<String> reviews = reviews();
        JsonNode timeouts = alice.post(team.path("timeouts/list")).ok();
        MarkedUser.awaitErased(marked.user);
        MarkedUser.awaitErased(erasedOutlaw);
        marked.team
                .owner()
                .post(marked.team.path("warnings/create"), marked.user.asTarget("reason", "Since"))
                .ok();
        marked.team
                .owner()
                .post(marked.team.path("timeouts/update"), marked.user.asTarget("duration_hours", 2))
                .ok();
        Events.awaitData("moderation", marked.team.id(), "timeout.updated", 2);
        Events.awaitData("reports", marked.team.id(), "warning.created", 3);
        marked.team.awaitLog("revoke_invite", 2);
        Agreement.of(founded, List.of());
        disconnect(database);
        try {
            if (database.equals("invite")) {
                stack.execute(backup, "UPDATE heartbeat SET beat_at = now() - interval '8 days'");
                assertThat(Replica.run(module, backup, "reconcile", "--mend").output())
                        .contains("older than the 7 days");
                stack.execute(backup, "UPDATE heartbeat SET beat_at = now()");
                // Swapping the case of its letters gives another topic's id, and swapping it again the right one.
                String swap = "UPDATE topic_id SET id = translate(id, '%s%s', '%2$s%1$s')"
                        .formatted("abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
                stack.execute(backup, swap);
                assertThat(Replica.run(module, backup, "reconcile", "--mend").output())
                        .contains("Kafka has lost the topics");
                stack.execute(backup, swap);
                Shell.Result report = Replica.run(module, backup, "reconcile");
                assertThat(report.status()).as(report.output()).isOne();
                assertThat(report.output())
                        .contains(
                                "Lost gatehouse.invite.revoked",
                                leaked.get("id").asText());
                assertThat(stack.count(
                                backup,
                                "invite WHERE revoked_at IS NULL AND id = ?",
                                leaked.get("id").asText()))
                        .isOne();
            }
            assertThat(marked.traces(backup)).isNotEmpty();
            mend(module, backup);
            assertThat(marked.traces(backup)).isEmpty();
            stack.execute(
                    "postgres",
                    "DROP DATABASE " + database,
                    "ALTER DATABASE " + backup + " RENAME TO " + database,
                    "REVOKE CONNECT ON DATABASE " + database + " FROM PUBLIC");
        } finally {
            reconnect(database);
        }

        assertThat(Agreement.of(team, users).rights).isEqualTo(expected);
        assertThat(alice.post(team.path("timeouts/list")).ok()).isEqualTo(timeouts);
        team.awaitLog("update_timeout", 1);
        assertThat(reviews()).isEqualTo(reviews);
        assertThat(Team.ROOT
                        .get(founded.path())
                        .ok()
                        .at("/workspace/parsed_settings/who_can_create_invites")
                        .asText())
                .isEqualTo("everyone");
        assertThat(Json.each(Team.ROOT.walk(founded.path("channels/list"), "channels", Json.of()), "name"))
                .containsExactly("general", "kept");
        assertThat(founded.general().members()).hasSize(2);
        marked.user.get("/me").is("401 invalid_token");
        assertThat(marked.team.roleOf(marked.user)).isEqualTo("outsider");
        marked.team
                .owner()
                .post(marked.team.path("bans/remove"), erasedOutlaw.asTarget("restore_membership", true))
                .ok();
        assertThat(marked.team.roleOf(erasedOutlaw)).isEqualTo("outsider");
        assertThat(Json.each(
                        marked.team
                                .owner()
                                .post(marked.team.path("warnings/list"), marked.user.asTarget())
                                .ok()
                                .get("warnings"),
                        "reason"))
                .containsExactly("Since", "", "");
        assertThat(founded.owner()
                        .post(founded.path("bans/bulk-remove"), Json.of("import_id", imported))
                        .ok()
                        .get("lifted"))
                .hasSize(1);
        Team.ROOT.get(doomed.path()).is("404 workspace_not_found");
        formerAdmin.post(team.path("bans/list")).is("403 not_a_member");
        String log = "/v1/admin/moderation-log?target_id=" + formerAdmin.id();
        await().atMost(Stack.PATIENCE)
                .untilAsserted(
                        () -> assertThat(Json.each(Team.ROOT.get(log).ok().get("entries"), "action"))
                                .containsExactly("revoke_roles"));
        assertThat(Json.each(alice.walk(team.path("invites/list"), "invites", orphan), "status"))
                .containsExactly("active");
        User.named("Dave").accept(leaked).is("404 invite_not_found");
        User.named("Dave").accept(once).is("403 invite_used_up");

        // After the restore, sequences continue, and an old invite still cannot undo a demotion.
        User dave = team.join("admin");
        team.setRole(dave, "guest");
        dave.post(team.path("leave")).ok();
        dave.accept(Team.ROOT.walk(team.path("invites/list"), "invites", Json.of()).stream()
                        .filter(invite -> invite.get("id").equals(forOwners.get("id")))
                        .findFirst()
                        .orElseThrow())
                .ok();
        assertThat(team.roleOf(dave)).isEqualTo("guest");
        team.unban(users.get(1));
        Agreement.of(team, users);
    }

    /** The events of these changes were still in the outbox that was lost, so only a comparison can find them. */
    @Test
    void aChangeThatNeverReachedKafkaIsFoundFromEnforcement() throws SQLException {
        String backup = "moderation_" + User.unique();
        team.ban(users.get(0));
        Agreement.of(team, users);
        User erased = new User(User.unique(), "");
        Team other = Team.create();
        other.ban(erased, "allow_non_member", true, "reason", "To be erased");
        stack.execute(
                "workspace",
                "INSERT INTO erased_user VALUES ('" + erased.id()
                        + "', date_trunc('second', now()), NULL, NULL, now(), now())");
        stack.execute(
                "workspace",
                "DELETE FROM restriction WHERE user_id = '" + users.get(0).id() + "'",
                "INSERT INTO restriction VALUES ('01KCWQ4M9T3V8XG2H6%08d', '%s', 'WORKSPACE', '%2$s', 'TIMEOUT', '%s', now() + interval '1 day', false)"
                        .formatted(
                                ThreadLocalRandom.current().nextInt(100_000_000),
                                team.id(),
                                users.get(1).id()));
        assertThat(Replica.run("moderation-service", "moderation", "reconcile", "--mend")
                        .output())
                .contains("Stop every replica");
        disconnect("moderation");
        stack.execute(
                "postgres",
                "ALTER DATABASE moderation RENAME TO " + backup,
                "ALTER DATABASE " + backup + " ALLOW_CONNECTIONS true");
        try {
            assertThat(mend("moderation-service", backup))
                    .contains("Listed but not enforced", "Enforced but not listed", "Erased only elsewhere");
            assertThat(Replica.run("moderation-service", backup, "reconcile"))
                    .isEqualTo(new Shell.Result(0, "No differences.\n"));
        } finally {
            stack.execute("postgres", "ALTER DATABASE " + backup + " RENAME TO moderation");
            reconnect("moderation");
        }
        assertThat(Json.each(other.bans(), "reason")).containsExactly("");
        assertThat(Agreement.of(team, users).rights)
                .doesNotContainKey(users.get(0).id())
                .containsEntry(users.get(1).id(), Rights.OUTSIDER.as("member").with(Mark.TIMEOUT, true));
    }

    /** Returns a workspace that the backup has never heard of. */
    private Team changeEverything(JsonNode leaked, JsonNode once) {
        team.unban(users.get(0));
        users.get(0).accept(once).ok();
        team.ban(users.get(1), "reason", "spam");
        team.timeOut(users.get(2), 3600);
        alice.post(team.path("timeouts/update"), users.get(2).asTarget("duration_hours", 48, "statement", "Cool down."))
                .ok();
        alice.post(team.general().path("bans/create"), users.get(3).asTarget()).ok();
        Team.ROOT
                .post(users.get(4).onPlatform("ban"), Json.of("reason", "spam"))
                .ok();
        team.setRole(users.get(5), "admin");
        alice.post(team.path("members/remove"), users.get(6).asTarget()).ok();
        alice.post(team.path("blocks/create"), users.get(7).asTarget()).ok();
        alice.post(team.path("invites/revoke"), Json.of("invite_id", leaked.get("id")))
                .ok();
        Team founded = Team.create();
        User.named("Erin").accept(founded.invite()).ok();
        founded.set("who_can_create_invites", "everyone");
        founded.channel(founded.owner(), "name", "kept");
        founded.owner().post(founded.channel(founded.owner()).path("delete")).ok();
        return founded;
    }

    private void reviewEverything() {
        User subject = users.get(7);
        team.report(users.get(5), subject);
        alice.post(
                        team.path("cases/resolve"),
                        Json.of("case_id", team.openCase(subject), "action", "warn", "statement", "Stop."))
                .ok();
        alice.post(
                        team.path("appeals/decide"),
                        Json.of("appeal_id", subject.appeal("Why?"), "decision", "granted", "statement", "Sorry"))
                .ok();
        User outlaw = team.join("member");
        alice.post(team.path("cases/resolve"), Json.of("case_id", team.openCase(outlaw), "action", "ban"))
                .ok();
        alice.post(
                        team.path("appeals/decide"),
                        Json.of(
                                "appeal_id",
                                outlaw.appeal("Why?"),
                                "decision",
                                "granted",
                                "statement",
                                "Sorry",
                                "restore_membership",
                                true))
                .ok();
        // The second report is left open by the warning, and its case is the one that is escalated.
        String partlyRead = team.openCase(outlaw);
        team.report(Team.BACKEND, outlaw, "evidence", "Unread");
        JsonNode rest = alice.post(
                        team.path("cases/resolve"), Json.of("case_id", partlyRead, "action", "warn", "version", 1))
                .ok()
                .get("open_case_id");
        alice.post(team.path("cases/escalate"), Json.of("case_id", rest)).ok();
        Events.awaitData("reports", team.id(), "case.escalated", 1);
    }

    /** What the events hold of the reviews, which is all but the texts of reports and appeals. */
    private List<String> reviews() {
        return Stream.of(
                        Json.each(team.cases(alice, "status", "resolved"), "report_count"),
                        Json.each(team.cases(alice, "status", "escalated"), "id"),
                        Json.each(users.get(5).walkByQuery("/me/reports?limit=50", "reports"), "status"),
                        Json.each(users.get(7).sanctions(), "statement"),
                        Json.each(users.get(7).sanctions(), "active"),
                        Json.each(users.get(7).sanctions(), "appeal/status"))
                .flatMap(List::stream)
                .toList();
    }

    private static String mend(String module, String database) {
        Shell.Result result = Replica.run(module, database, "reconcile", "--mend");
        assertThat(result.status()).as(result.output()).isZero();
        assertThat(result.output()).contains("Differences mended");
        return result.output();
    }

    /**
     * Cuts the service off from its database. Stopping the service would not work, because the launcher restarts it.
     */
    private void disconnect(String database) throws SQLException {
        stack.execute(
                "postgres",
                "ALTER DATABASE " + database + " ALLOW_CONNECTIONS false",
                "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '" + database + "'");
        await().atMost(Stack.PATIENCE)
                .until(() -> alice.post(team.path(database.equals("invite") ? "invites/list" : "bans/list"))
                        .outcome()
                        .equals("503 unavailable"));
    }

    private void reconnect(String database) throws SQLException {
        stack.execute("postgres", "ALTER DATABASE " + database + " ALLOW_CONNECTIONS true");
        await().atMost(Stack.PATIENCE)
                .until(() -> Stream.of("bans/list", "invites/list")
                        .allMatch(route ->
                                Api.outcomesAtOnce(Collections.nCopies(4, () -> alice.post(team.path(route)))).stream()
                                        .allMatch("200"::equals)));
    }
}
