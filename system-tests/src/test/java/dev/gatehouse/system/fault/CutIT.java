package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Replica;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Interrupts each change that spans two services at each step. The change must end wholly done or not done at all. The
 * cases all start at once, which cold JVMs on two cores cannot answer in time, so this runs after the ordinary classes.
 */
@Order(Order.DEFAULT + 1)
class CutIT {
    private static CuttingProxy proxy;
    private static Replica moderation;
    private static Replica invites;

    private final Team team = Team.create();
    private final User bob = User.named("Bob").known();
    private final User carol = User.named("Carol").known();

    @BeforeAll
    static void start() throws IOException {
        proxy = new CuttingProxy();
        moderation = new Replica("moderation-service", proxy.url());
        invites = new Replica("invite-service", proxy.url());
        moderation.awaitStarted();
        invites.awaitStarted();
    }

    @AfterAll
    static void stop() {
        moderation.close();
        invites.close();
        proxy.close();
    }

    @ParameterizedTest
    @EnumSource
    @Execution(ExecutionMode.CONCURRENT)
    void aBan(CuttingProxy.Cut cut) {
        team.add(bob, "member");
        boolean done =
                cut(cut, "moderation", () -> moderation.post(team.owner(), team.path("bans/create"), bob.asTarget()));
        assertBans(done ? List.of(bob) : List.of(), done ? 1 : 0, 0);
        bob.get(team.path()).is(done ? "403 banned" : "200");
    }

    /** The repeat goes to another replica, and does not wait for the first request's command to settle. */
    @ParameterizedTest
    @EnumSource
    @Execution(ExecutionMode.CONCURRENT)
    void aBanThatIsRepeatedWithItsKeyIsImposedOnce(CuttingProxy.Cut cut) {
        team.add(bob, "member");
        String path = team.path("bans/create");
        CuttingProxy.Plan plan = proxy.cutNext(team, cut);
        moderation.post(team.owner().keyed("key"), path, bob.asTarget()).is("503 unavailable");

        JsonNode ban = await().atMost(Stack.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> team.owner().postOnce("key", path, bob.asTarget()), reply -> reply.status() != 503)
                .ok();

        plan.release().complete(true);
        assertThat(plan.resend().join().get().json().findPath("status").asText())
                .isEqualTo(cut == CuttingProxy.Cut.REQUEST_LOST ? "cancelled" : "applied");
        assertThat(Json.each(team.bans(), "id"))
                .containsExactly(ban.at("/ban/id").asText());
        assertThat(moderation
                        .post(team.owner().keyed("key"), path, bob.asTarget())
                        .ok())
                .isEqualTo(ban);
        assertBans(List.of(bob), 1, 0);
    }

    @ParameterizedTest
    @EnumSource
    @Execution(ExecutionMode.CONCURRENT)
    void aBulkBan(CuttingProxy.Cut cut) {
        List<User> raiders = List.of(team.add(bob, "member"), team.add(carol, "member"));
        JsonNode body = Json.of("user_ids", List.of(bob.id(), "no member", carol.id()));
        boolean done = cut(cut, "moderation", () -> moderation.post(team.owner(), team.path("bans/bulk-create"), body));
        assertBans(done ? raiders : List.of(), done ? 2 : 0, 0);
        raiders.forEach(raider -> raider.get(team.path()).is(done ? "403 banned" : "200"));
    }

    @ParameterizedTest
    @EnumSource
    @Execution(ExecutionMode.CONCURRENT)
    void anUnban(CuttingProxy.Cut cut) {
        team.ban(team.add(bob, "member"));
        boolean done =
                cut(cut, "moderation", () -> moderation.post(team.owner(), team.path("bans/remove"), bob.asTarget()));
        assertBans(done ? List.of() : List.of(bob), 1, done ? 1 : 0);
        bob.get(team.path()).is(done ? "404 workspace_not_found" : "403 banned");
    }

    @ParameterizedTest
    @EnumSource
    @Execution(ExecutionMode.CONCURRENT)
    void anAccept(CuttingProxy.Cut cut) {
        JsonNode invite = team.invite("max_uses", 1);
        boolean done = cut(
                cut,
                "invite",
                () -> invites.post(bob, "/invites/" + invite.get("code").asText() + "/accept", Json.of()));
        assertThat(team.roleOf(bob)).isEqualTo(done ? "member" : "outsider");
        assertThat(team.useCount(invite)).isEqualTo(done ? 1 : 0);
        carol.accept(invite).is(done ? "403 invite_used_up" : "200");
        assertThat(Json.each(Events.awaitData("invites", team.id(), "invite.accepted", 1), "user_id"))
                .containsExactly(done ? bob.id() : carol.id());
    }

    @ParameterizedTest
    @CsvSource({"REQUEST_LOST, ban", "REPLY_LOST, ban", "REPLY_LATE, ban", "REQUEST_LOST, remove", "REPLY_LOST, remove"
    })
    @Execution(ExecutionMode.CONCURRENT)
    void aResolution(CuttingProxy.Cut cut, String action) {
        JsonNode body = Json.of("case_id", team.openCase(team.add(bob, "member")), "action", action);

        boolean done = cut(cut, "moderation", () -> moderation.post(team.owner(), team.path("cases/resolve"), body));

        boolean banned = done && action.equals("ban");
        assertBans(banned ? List.of(bob) : List.of(), banned ? 1 : 0, 0);
        assertThat(bob.get(team.path()).status() == 200).isEqualTo(!done);
        assertThat(team.cases(team.owner())).hasSize(done ? 0 : 1);
        team.owner().post(team.path("cases/resolve"), body).is(done ? "409 already_resolved" : "200");
        Events.awaitData("reports", team.id(), "case.resolved", 1);
    }

    @ParameterizedTest
    @EnumSource
    @Execution(ExecutionMode.CONCURRENT)
    void aGrantedAppeal(CuttingProxy.Cut cut) {
        team.ban(team.add(bob, "member"));
        JsonNode body = Json.of(
                "appeal_id",
                bob.appeal("Please"),
                "decision",
                "granted",
                "statement",
                "Sorry",
                "restore_membership",
                true);

        boolean done = cut(cut, "moderation", () -> moderation.post(team.owner(), team.path("appeals/decide"), body));

        assertBans(done ? List.of() : List.of(bob), 1, done ? 1 : 0);
        bob.get(team.path()).is(done ? "200" : "403 banned");
        assertThat(Json.each(bob.sanctions(), "appeal/status")).containsExactly(done ? "granted" : "open");
        assertThat(team.log("action", "decide_appeal")).hasSize(done ? 1 : 0);
    }

    /** Returns whether the change should stand. */
    private boolean cut(CuttingProxy.Cut cut, String database, Supplier<Reply> request) {
        CuttingProxy.Plan plan = proxy.cutNext(team, cut);
        request.get().is("503 unavailable");
        String pending = database.equals("invite")
                ? "pending_command JOIN invite ON id = invite_id WHERE workspace_id = ?"
                : "pending_command WHERE ? IN (scope_id, (SELECT workspace_id FROM report_case WHERE id = scope_id))";
        await().atMost(Stack.PATIENCE).until(() -> Stack.shared().count(database, pending, team.id()) == 0);
        plan.release().complete(true);
        boolean done = cut != CuttingProxy.Cut.REQUEST_LOST;
        assertThat(plan.resend()).isCompleted();
        assertThat(plan.resend().join().get().json().findPath("status").asText())
                .isEqualTo(done ? "applied" : "cancelled");
        return done;
    }

    private void assertBans(List<User> standing, int imposed, int lifted) {
        assertThat(Json.each(team.bans(), "user_id"))
                .containsExactlyInAnyOrderElementsOf(
                        standing.stream().map(User::id).toList());
        assertThat(team.log("action", "ban_user")).hasSize(imposed);
        assertThat(team.log("action", "unban_user")).hasSize(lifted);
        // Events keep their order, so once this one is there, all before it are.
        team.timeOut(team.join("member"), 60);
        Events.awaitData("moderation", team.id(), "timeout.created", 1);
        Events.awaitData("moderation", team.id(), "ban.created", imposed);
        Events.awaitData("moderation", team.id(), "ban.lifted", lifted);
    }
}
