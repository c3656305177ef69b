package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.MarkedUser;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Statements;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Erases a user who is in many workspaces, and one beside many rows of other people. */
class LargeErasureIT {
    /* A ULID that sorts below every real one, so that an erasure gets to the copies before the real workspaces. */
    private static final String EARLY_ID = "'00' || upper(left(md5(n || '" + User.unique() + "'), 24))";
    private static final String CUT =
            "(SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE ?) cut";

    private final Stack stack = Stack.shared();
    private final Team team = Team.create();
    private final User bob = team.join("member");
    private final List<Copies> copies = new ArrayList<>();

    private record Copies(String database, String table, int count) {}

    @AfterEach
    void dropTheCopies() throws SQLException {
        for (Copies rows : copies) {
            stack.execute(
                    rows.database(),
                    // Turns off the trigger that keeps the log append-only.
                    rows.table().equals("audit_entry") ? "SET session_replication_role = replica" : "",
                    "DELETE FROM %s WHERE id IN (SELECT %s FROM generate_series(1, %d) n)"
                            .formatted(rows.table(), EARLY_ID, rows.count()));
        }
    }

    @Test
    void accessEndsAtOnceAndMembershipsEndInBatches() throws SQLException {
        copy(
                new Copies("workspace", "workspace", 250),
                "id = '" + team.id() + "'",
                "'slug', lower(made), 'name_key', made");
        copy(new Copies("workspace", "member", 250), "user_id = '" + bob.id() + "'", "'workspace_id', made");
        Team alone = Team.ownedBy(bob);
        Team shared = Team.ownedBy(bob);
        User carol = shared.join("member");

        Team.ROOT.post(bob.onPlatform("erase")).isLike("409 last_owner").says(shared.id());
        assertThat(bob.get("/workspaces").ok().get("workspaces")).hasSize(253);
        shared.setRole(carol, "owner");

        try (Connection busy = stack.database("workspace")) {
            // The lock keeps the erasure from getting past this workspace, and so to the two that are newer.
            busy.setAutoCommit(false);
            busy.createStatement().execute("SELECT FROM workspace WHERE id = '" + team.id() + "' FOR NO KEY UPDATE");
            Team.ROOT.post(bob.onPlatform("erase")).ok();
            crashTheErasureAtTheLock();

            assertThat(List.of(
                            mayRead("workspace", team.id()),
                            mayRead("channel", team.general().id())))
                    .containsOnly(false);
            Team.ROOT.get(alone.path()).is("404 workspace_not_found");
            carol.post(shared.path("leave")).is("403 last_owner");
            Team.BACKEND
                    .post(shared.path("members/add"), Json.of("members", List.of(bob.asTarget())))
                    .is("503 unavailable");
            carol.post(shared.path("bans/create"), bob.asTarget()).is("400 target_not_member");
            carol.post(shared.path("bans/create"), bob.asTarget("allow_non_member", true))
                    .ok();
            busy.rollback();
        }
        MarkedUser.awaitErased(bob);

        // xmin is the transaction that noted the membership's end.
        assertThat(stack.count(
                        "workspace",
                        "(SELECT FROM member_history WHERE user_id = ? GROUP BY xmin::text HAVING count(*) > 100) large",
                        bob.id()))
                .isZero();
        assertThat(stack.count("workspace", "member WHERE user_id = ?", bob.id()))
                .isZero();
        for (Team left : List.of(team, shared)) {
            assertThat(Json.each(Events.awaitData("workspaces", left.id(), "member.removed", 1), "cause"))
                    .containsExactly("left");
        }
        Events.awaitData("workspaces", alone.id(), "workspace.deleted", 1);
        team.add(bob, "member");
        assertThat(mayRead("workspace", team.id())).isTrue();
    }

    @Test
    void otherPeoplesInvitesKeysAndEntriesAreNotRead() throws SQLException {
        JsonNode other = team.owner()
                .postOnce(User.unique(), team.path("invites/create"), Json.of("invited_email", "someone@example.com"))
                .ok()
                .at("/invite/id");
        team.invite("invited_email", bob.email());
        team.awaitLog("create_invite", 2);
        copy(new Copies("invite", "invite", 4000), "id = '" + other.asText() + "'", "'code', made");
        copy(
                new Copies("invite", "idempotency_key", 4000),
                "user_id = '" + team.owner().id() + "'",
                "'command_id', NULL");
        copy(
                new Copies("moderation", "audit_entry", 4000),
                "target_id = '" + other.asText() + "'",
                "'target_id', made");

        Map<String, Long> blocks = Statements.blocksDuring(
                "^(?!.*(SKIP LOCKED|workspace_id =)).*(FROM|UPDATE) (invite|idempotency_key|audit_entry) ", () -> {
                    bob.get("/me/export").ok();
                    Team.ROOT.post(bob.onPlatform("erase")).ok();
                    MarkedUser.awaitErasedWithoutGrace(bob);
                });

        assertThat(blocks)
                .allSatisfy((statement, read) -> assertThat(read).as(statement).isLessThan(100));
        assertThat(stack.count("invite", "invite WHERE invited_email = ?", bob.email()))
                .isZero();
        assertThat(stack.count("moderation", "audit_entry WHERE strpos(metadata, ?) > 0", bob.email()))
                .isZero();
    }

    /** Lets the batches end all the copies' memberships, and then cuts the connection that waits for the locked workspace. */
    private void crashTheErasureAtTheLock() {
        MarkedUser.skipGrace(bob);
        await().atMost(Stack.PATIENCE).until(() -> stack.count("workspace", "member WHERE user_id = ?", bob.id()) == 3);
        await().atMost(Stack.PATIENCE).until(() -> stack.count("workspace", CUT, "%workspace_id FROM workspace %") > 0);
    }

    private boolean mayRead(String type, String id) {
        return Team.BACKEND
                .post(
                        "/access/v1/evaluation",
                        Json.of(
                                "subject", Json.of("type", "user", "id", bob.id()),
                                "action", Json.of("name", "read"),
                                "resource", Json.of("type", type, "id", id)))
                .ok()
                .get("decision")
                .asBoolean();
    }

    /** Copies one row many times. Each copy has a new id, for which {@code made} stands in the changes to other columns. */
    private void copy(Copies rows, String original, String changes) throws SQLException {
        copies.add(rows);
        stack.execute(rows.database(), """
                INSERT INTO %1$s SELECT copy.*
                FROM %1$s original, generate_series(1, %2$d) n, concat(%3$s) AS made,
                    jsonb_populate_record(original, jsonb_build_object('id', made, %4$s)) copy
                WHERE original.%5$s
                """.formatted(rows.table(), rows.count(), EARLY_ID, changes, original));
    }
}
