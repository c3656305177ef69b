package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Deletions;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Statements;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Checks that requests stay cheap on large tables. The tables are filled by SQL, and PostgreSQL's statistics show how
 * much of them a request touched.
 */
class LargeTablesIT {
    private static final int MANY = 30_000;
    /* Scanning MANY rows, or an index on them, reads several times this many blocks. */
    private static final int FEW_BLOCKS = 100;
    private static final int BATCH = 2000;
    /* One request reads at most 5,250 rows of an index in search of matches. */
    private static final int BEYOND_THE_BUDGET = 5500;
    /* A ULID from before 2023, which sorts below every real id. */
    private static final String OLD_ID = "'01' || upper(left(md5(gen_random_uuid()::text), 24))";

    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final String filler = "filler-" + User.unique();
    private final List<Filled> filled = new ArrayList<>();

    private record Filled(String database, String table, String condition) {}

    @AfterEach
    void dropWhatWasFilledIn() throws SQLException {
        for (Filled rows : filled) {
            stack.execute(
                    rows.database(),
                    // Turns off the trigger that keeps the log append-only.
                    "SET session_replication_role = replica",
                    "DELETE FROM " + rows.table() + " WHERE " + rows.condition(),
                    "VACUUM ANALYZE " + rows.table());
        }
    }

    @Test
    void deletingAChannelDoesNotWalkItsWorkspacesSanctions() throws SQLException {
        Channel channel = team.channel(alice);
        alice.post(channel.path("bans/create"), channel.add(team.join("member")).asTarget())
                .ok();
        fillWithBans("WORKSPACE", team.id(), MANY / 2);
        fillWithBans("CHANNEL", team.general().id(), MANY / 2);

        Map<String, Long> walks = walksDuring("(restriction|sanction).*scope_id", () -> {
            alice.post(channel.path("delete")).ok();
            awaitNoSanctionsIn(channel);
        });

        assertThat(walks).isEmpty();
        assertThat(stack.count("workspace", "restriction WHERE scope_id = ?", channel.id()))
                .isZero();
        assertThat(stack.count("workspace", "restriction WHERE workspace_id = ?", team.id()))
                .isEqualTo(MANY);
        assertThat(stack.count("moderation", "sanction WHERE workspace_id = ?", team.id()))
                .isEqualTo(MANY);
    }

    @Test
    void aLongPageOfBansDoesNotWalkThemAll() throws SQLException {
        fillWithBans("WORKSPACE", team.id(), MANY);

        Map<String, Long> walks = walksDuring(
                "FROM sanction WHERE .*ORDER BY (kind|id) DESC",
                () -> assertThat(alice.post(team.path("bans/list"), Json.of("limit", 200))
                                .ok()
                                .get("bans"))
                        .hasSize(200));

        // The ids of this filling are random, so each row of the page is in a block of its own.
        assertThat(walks.values()).allMatch(blocks -> blocks < 3 * FEW_BLOCKS);
    }

    @Test
    void aHugeChannelIsClosedAtOnceAndDroppedInBatches() throws SQLException {
        Channel channel = team.channel(alice);
        User bob = channel.add(team.join("member"));
        fill(new Filled("workspace", "channel_member", "channel_id = '" + channel.id() + "'"), """
                INSERT INTO channel_member (channel_id, user_id, workspace_id, id, created_at)
                SELECT '%s', 'member-' || n, '%s', %s, now() FROM generate_series(1, %s) n
                """.formatted(
                        channel.id(), team.id(), OLD_ID, 3 * BATCH));
        fillWithBans("CHANNEL", channel.id(), 3 * BATCH);

        try (Deletions members = new Deletions("workspace", "channel_member");
                Deletions restrictions = new Deletions("workspace", "restriction");
                Deletions sanctions = new Deletions("moderation", "sanction")) {
            alice.post(channel.path("delete")).ok();

            bob.post(channel.path("members/list")).is("404 channel_not_found");
            Events.awaitData("workspaces", team.id(), "channel.deleted", 1);
            assertThat(stack.count("workspace", "channel_member WHERE channel_id = ?", channel.id()))
                    .isZero();
            assertThat(stack.count("workspace", "restriction WHERE scope_id = ?", channel.id()))
                    .isZero();
            awaitNoSanctionsIn(channel);
            assertThat(List.of(
                            members.mostInOneTransaction(),
                            restrictions.mostInOneTransaction(),
                            sanctions.mostInOneTransaction()))
                    .allSatisfy(rows -> assertThat(rows).isBetween(1L, (long) BATCH));
        }
    }

    @Test
    void thePlatformsLogIsFilteredWithoutAWalk() throws SQLException {
        String needle = "00" + team.id().substring(2);
        fill(new Filled("moderation", "audit_entry", "actor_id LIKE '" + filler + "%'"), """
                INSERT INTO audit_entry (id, workspace_id, actor_id, action, target_type, target_id, metadata, created_at)
                SELECT %1$s, %1$s, '%2$s', 'ADD_MEMBER', 'USER', '%2$s', '{}', now() FROM generate_series(1, %3$s)
                UNION ALL SELECT '%4$s', '%5$s', '%2$s-rare', 'REMOVE_MEMBER', 'USER', '%4$s', '{}', now()
                """.formatted(
                        OLD_ID, filler, MANY, needle, team.id()));
        Map<String, Map<String, Long>> walks = new TreeMap<>();

        for (String filter : List.of(
                "target_id=" + needle,
                "target_id=" + needle.toLowerCase(Locale.ROOT),
                "actor_id=" + filler + "-rare",
                "action=remove_member&until=2023-01-01T00:00:00Z")) {
            walks.put(
                    filter,
                    walksDuring(
                            "audit_entry.*ORDER BY",
                            () -> assertThat(Json.each(
                                            Team.ROOT
                                                    .get("/v1/admin/moderation-log?" + filter)
                                                    .ok()
                                                    .get("entries"),
                                            "id"))
                                    .containsExactly(needle)));
        }

        assertThat(walks.entrySet())
                .allSatisfy(filter -> assertThat(filter.getValue()).isEmpty());
    }

    @Test
    void aFewUnreadMessagesAreCountedWithoutWalkingTheBansThatHideMessages() throws SQLException {
        User bob = team.join("member");
        String general = team.general().id();
        fillWithBans("WORKSPACE", team.id(), MANY / 2, true);
        List<ObjectNode> posts = Stream.of(alice.id(), alice.id(), alice.id(), filler + 1)
                .map(author -> Json.of(
                        "type",
                        "message.posted",
                        "channel_id",
                        general,
                        "message_id",
                        User.unique(),
                        "author_id",
                        author))
                .toList();
        Team.BACKEND.post("/activity", Json.of("events", posts)).ok();

        Map<String, Long> walks = walksDuring(
                "AS backlog",
                () -> assertThat(bob.get("/workspaces/notifications")
                                .ok()
                                .at("/workspaces/0/unread_count")
                                .asInt())
                        .isEqualTo(3));

        assertThat(walks).isEmpty();
    }

    @Test
    void aQueueOfAHundredThousandCasesIsPagedWithoutAWalk() throws SQLException {
        User admin = team.join("admin");
        User bob = team.join("member");
        String raided = team.openCase(bob);
        // Nearly all are about admins, and so lie in the way of an admin's own queue.
        fill(new Filled("moderation", "report_case", "user_id LIKE '" + filler + "%'"), """
                INSERT INTO report_case (id, workspace_id, user_id, status, reviewer_rank, escalated, report_count, categories, created_at, updated_at)
                SELECT %s, '%s', '%s' || n, 'OPEN', CASE n %% 1000 WHEN 0 THEN 'ADMIN' ELSE 'OWNER' END, false, 1, 'SPAM', now(), now() FROM generate_series(1, 100000) n
                """.formatted(
                        OLD_ID, team.id(), filler));
        fill(new Filled("moderation", "report", "reporter_id LIKE '" + filler + "%'"), """
                INSERT INTO report (id, workspace_id, case_id, user_id, reporter_id, category, evidence_source, fingerprint, counted, created_at)
                SELECT %s, '%s', '%s', '%s', '%s' || n, 'SPAM', 'REPORTER', '%5$s' || n, true, now() FROM generate_series(1, 5000) n
                """.formatted(
                        OLD_ID, team.id(), raided, bob.id(), filler));

        Map<String, Long> walks = walksDuring("(?i)from report", () -> {
            for (User reader : List.of(admin, alice)) {
                assertThat(reader.post(team.path("cases/list"), Json.of("limit", 10))
                                .ok()
                                .get("cases"))
                        .hasSize(10);
            }
            assertThat(admin.post(team.path("cases/get"), Json.of("case_id", raided, "limit", 10))
                            .ok()
                            .get("reports"))
                    .hasSize(10);
            Team.ROOT.get("/v1/admin/cases?limit=10").ok();
            team.report(admin, bob);
            admin.get("/me/reports").ok();
        });

        assertThat(walks).isEmpty();
    }

    @Test
    void aPageOfASearchCostsTheSameInAChannelOfAHundredThousand() throws SQLException {
        Channel channel = team.channel(alice, "type", "private");
        String ours = "workspace_id = '" + team.id() + "' AND user_id LIKE '" + filler + "%'";
        String rows = "SELECT %s, '%s', '%s' || n, now(), %%s FROM generate_series(1, 100000) n"
                .formatted(OLD_ID, team.id(), filler);
        // The rows have no profiles, which the search does not need.
        fill(
                new Filled("workspace", "member", ours),
                "SET session_replication_role = replica; INSERT INTO member (id, workspace_id, user_id, created_at, updated_at, role) "
                        + rows.formatted("now(), 'MEMBER'"));
        fill(
                new Filled("workspace", "channel_member", ours),
                "INSERT INTO channel_member (id, workspace_id, user_id, created_at, channel_id) "
                        + rows.formatted("'" + channel.id() + "'"));

        Map<String, Long> walks = walksDuring("FROM (channel_)?member", () -> {
            for (String id : List.of(channel.id(), team.general().id())) {
                String token = "";
                for (int page = 0; page < 2; page++) {
                    JsonNode found = Team.BACKEND
                            .post(
                                    "/access/v1/search/subject",
                                    Json.of(
                                            "subject",
                                            Json.of("type", "user"),
                                            "action",
                                            Json.of("name", "read"),
                                            "resource",
                                            Json.of("type", "channel", "id", id),
                                            "page",
                                            Json.of("limit", 2, "token", token)))
                            .ok();
                    assertThat(found.get("results")).hasSize(2);
                    token = found.at("/page/next_token").asText();
                }
            }
        });

        assertThat(walks).isEmpty();
    }

    @Test
    void aSearchCostsNothingForItsMatchesInOtherWorkspaces() throws SQLException {
        String zed = "zed" + User.unique();
        addNamed(Team.create(), zed, 300);
        addNamed(team, "Ann", 300);
        User own = team.add(User.named("Bob", "name", "Bob " + zed).known(), "member");

        Map<String, Long> walks = walksDuring(
                "FROM (search_word|member) ",
                () -> assertThat(Json.each(
                                alice.post(team.path("members/list"), Json.of("query", zed, "limit", 50))
                                        .ok()
                                        .get("members"),
                                "user_id"))
                        .containsExactly(own.id()));

        assertThat(walks).isEmpty();
    }

    @Test
    void aFilterOfMembersStopsAtItsBudgetAndTheUnpagedListDoesNot() throws SQLException {
        String ours = "user_id LIKE '" + filler + "%'";
        String rows = " FROM generate_series(1, " + BEYOND_THE_BUDGET + ") n";
        fill(
                new Filled("workspace", "member", ours),
                "SET session_replication_role = replica; INSERT INTO member (id, workspace_id, user_id, invite_id, role, created_at, updated_at) "
                        + "SELECT %s, '%s', '%s' || n, '%2$s', 'MEMBER', now(), now()"
                                .formatted(OLD_ID, team.id(), filler)
                        + rows);
        User guest = team.join("guest");
        stack.execute("workspace", "UPDATE member SET invite_id = workspace_id WHERE user_id = '" + guest.id() + "'");
        ObjectNode filter = Json.of("invite_id", team.id(), "role", "guest");
        String list = team.path("members/list");

        assertIsEmptyAndGoesOn(
                alice.post(list, filter.deepCopy().put("limit", 50)).ok(), "members");
        assertThat(Json.each(alice.walk(list, "members", filter.deepCopy().put("limit", 50)), "user_id"))
                .containsExactly(guest.id());
        assertThat(Json.each(alice.post(list, filter).ok().get("members"), "user_id"))
                .containsExactly(guest.id());
    }

    @Test
    void anActionAndAnActorThatSeldomMeetAreReadWithinABudget() throws SQLException {
        String needle = "00" + team.id().substring(2);
        // Each of the two indexes gets its budget, and lists every other entry.
        fill(new Filled("moderation", "audit_entry", "actor_id LIKE '" + filler + "%'"), """
                INSERT INTO audit_entry (id, workspace_id, actor_id, action, target_type, target_id, metadata, created_at)
                SELECT %1$s, '%2$s', '%3$s' || n %% 2, CASE n %% 2 WHEN 0 THEN 'ADD_MEMBER' ELSE 'BAN_USER' END, 'USER', 'bob', '{}', now()
                FROM generate_series(1, %4$s) n
                UNION ALL SELECT '%5$s', '%2$s', '%3$s0', 'BAN_USER', 'USER', 'bob', '{}', now()
                """.formatted(
                        OLD_ID, team.id(), filler, 4 * BEYOND_THE_BUDGET, needle));
        String actor = filler + 0;
        String list = team.path("moderation-log/list");

        assertIsEmptyAndGoesOn(
                alice.post(list, Json.of("actor_id", actor, "action", "ban_user"))
                        .ok(),
                "entries");
        assertThat(Json.each(team.log("actor_id", actor, "action", "ban_user"), "id"))
                .containsExactly(needle);
        assertThat(alice.get(team.path("moderation-log/export?action=ban_user&actor_id=" + actor))
                        .text())
                .hasLineCount(2)
                .contains(needle);
        assertThat(alice.post(list, Json.of("actor_id", actor, "action", "change_role"))
                        .ok()
                        .get("has_more")
                        .asBoolean())
                .as("A rare action of a busy actor takes one page")
                .isFalse();
    }

    @Test
    void aStrangersLiftedBansAreNotReadForTheirTargetsOwnList() throws SQLException {
        User bob = team.join("member");
        team.timeOut(bob, 600);
        String strangers = Team.create().id();
        // These ids sort above every real one, so the bans lie in the way of the timeout.
        fill(new Filled("moderation", "sanction", "imposed_by = '" + filler + "'"), """
                INSERT INTO sanction (id, workspace_id, scope, scope_id, kind, user_id, hide_messages, imposed_by, created_at, state, ended_at)
                SELECT '7' || upper(left(md5(gen_random_uuid()::text), 25)), '%1$s', 'WORKSPACE', '%1$s', 'BAN', '%2$s', false, '%3$s', now(), 'LIFTED', now()
                FROM generate_series(1, %4$s)
                """.formatted(
                        strangers, bob.id(), filler, BEYOND_THE_BUDGET));

        Map<String, Long> walks = walksDuring("FROM sanction WHERE .*user_id = .*ORDER BY .*id DESC", () -> {
            JsonNode page = bob.get("/me/sanctions").ok();
            assertThat(Json.each(page.get("sanctions"), "kind")).containsExactly("timeout");
            assertThat(page.get("has_more").asBoolean()).isFalse();
        });

        assertThat(walks).isEmpty();
    }

    @Test
    void aLongListOfHiddenUsersIsReadInBatchesAndIsWhole() throws SQLException {
        User bob = team.join("member");
        alice.post(team.path("blocks/create"), bob.asTarget()).ok();
        fillWithBans("WORKSPACE", team.id(), MANY / 2, true);
        String path = team.path("hidden-users");

        long statements = Statements.during(
                "SELECT blocked_id AS id",
                () -> assertThat(alice.get(path)
                                .ok()
                                .get("user_ids")
                                .valueStream()
                                .map(JsonNode::asText))
                        .hasSize(MANY / 2 + 1)
                        .doesNotHaveDuplicates()
                        .isSorted()
                        .contains(bob.id()));

        assertThat(statements).as("No statement gives more than 1,000 users").isGreaterThan(MANY / 2 / 1000);
    }

    @Test
    void theBlocksOfOneMemberAreLimited() throws SQLException {
        User bob = team.join("member");
        User carol = team.join("member");
        fill(
                new Filled("moderation", "block", "blocked_id LIKE '" + filler + "%'"),
                "INSERT INTO block SELECT '%s', '%s', '%s' || n, now() FROM generate_series(1, 9999) n"
                        .formatted(team.id(), alice.id(), filler));

        alice.post(team.path("blocks/create"), bob.asTarget()).ok();
        alice.post(team.path("blocks/create"), carol.asTarget()).is("403 quota_exceeded");
        alice.post(team.path("blocks/create"), bob.asTarget()).ok();

        assertThat(stack.count("moderation", "block WHERE workspace_id = ?", team.id()))
                .isEqualTo(10_000);
    }

    private static void assertIsEmptyAndGoesOn(JsonNode page, String items) {
        assertThat(page.get(items)).isEmpty();
        assertThat(page.get("has_more").asBoolean()).isTrue();
    }

    private static void addNamed(Team workspace, String name, int count) {
        List<ObjectNode> members = IntStream.range(0, count)
                .mapToObj(n -> Json.of("user_id", User.unique(), "display_name", name + " " + n))
                .toList();
        Team.BACKEND
                .post(workspace.path("members/add"), Json.of("members", members))
                .ok();
    }

    private void fillWithBans(String scope, String scopeId, int count) throws SQLException {
        fillWithBans(scope, scopeId, count, false);
    }

    private void fillWithBans(String scope, String scopeId, int count, boolean hiding) throws SQLException {
        String ours = "workspace_id = '" + team.id() + "' AND user_id LIKE '" + filler + "%'";
        String rows = "%s, '%s', '%s', '%s', 'BAN', '%s' || n, %s"
                .formatted(OLD_ID, team.id(), scope, scopeId, filler, hiding);
        fill(new Filled("workspace", "restriction", ours), """
                INSERT INTO restriction (sanction_id, workspace_id, scope, scope_id, kind, user_id, hide_messages)
                SELECT %s FROM generate_series(1, %s) n
                """.formatted(rows, count));
        fill(new Filled("moderation", "sanction", ours), """
                INSERT INTO sanction (id, workspace_id, scope, scope_id, kind, user_id, hide_messages, imposed_by, created_at, state)
                SELECT %s, '%s', now(), 'ACTIVE' FROM generate_series(1, %s) n
                """.formatted(rows, alice.id(), count));
    }

    private void fill(Filled rows, String insert) throws SQLException {
        if (!filled.contains(rows)) {
            filled.add(rows);
        }
        stack.execute(rows.database(), insert, "ANALYZE " + rows.table());
    }

    private void awaitNoSanctionsIn(Channel channel) {
        await().atMost(Stack.PATIENCE)
                .until(() -> stack.count("moderation", "sanction WHERE scope_id = ?", channel.id()) == 0);
    }

    /** Returns the statements that match the pattern and read many blocks in a call, each with its number of blocks. */
    private static Map<String, Long> walksDuring(String pattern, Runnable action) throws SQLException {
        Map<String, Long> blocks = Statements.blocksDuring(pattern, action);
        blocks.values().removeIf(read -> read <= FEW_BLOCKS);
        return blocks;
    }
}
