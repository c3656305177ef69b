package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Bodies;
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
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings and notes. */
@SideBySide
class WarningIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User bob = team.join("member");

    @Test
    void aWarningRestrictsNothingAndIsLoggedListedAndRemoved() {
        JsonNode warning = post(
                        "warnings/create",
                        bob.asTarget("statement", "No adverts.", "reason", "third time", "category", "spam"))
                .ok()
                .get("warning");

        assertThat(Duration.between(
                        Instant.parse(warning.get("created_at").asText()),
                        Instant.parse(warning.get("expires_at").asText())))
                .hasDays(90);
        assertThat(post("warnings/list", bob.asTarget()).ok().get("warnings"))
                .containsExactly(warning.<ObjectNode>deepCopy().put("created_by_name", "Alice"));
        assertThat(team.log("action", "warn_user").get(0).at("/metadata/reason").asText())
                .isEqualTo("third time");
        team.channel(bob);

        JsonNode removal = Json.of("warning_id", warning.get("id"), "reason", "a slip");
        post("warnings/remove", removal).ok();
        post("warnings/remove", removal).is("404 warning_not_found");

        assertThat(post("warnings/list", bob.asTarget()).ok().get("warnings")).isEmpty();
        assertThat(Json.each(bob.sanctions(), "active")).containsExactly("false");
        assertThat(team.log("action", "remove_warning")
                        .get(0)
                        .at("/metadata/note")
                        .asText())
                .isEqualTo("a slip");
        Events.awaitData("reports", team.id(), "warning.removed", 1);
        assertThat(Events.types("reports", team.id())).containsExactly("warning.created", "warning.removed");
    }

    @Test
    void onlyWarningsThatHaveNotLapsedCountTowardsTheLimit() throws SQLException {
        String id =
                post("warnings/create", bob.asTarget()).ok().at("/warning/id").asText();
        Stack.shared().execute("moderation", """
                INSERT INTO warning SELECT (jsonb_populate_record(w, jsonb_build_object('id', left(id, 22) || 1000 + n))).*
                FROM warning w, generate_series(1, 999) n WHERE id = '%s'
                """.formatted(id));
        post("warnings/create", bob.asTarget()).is("403 quota_exceeded");

        Stack.shared().execute("moderation", "UPDATE warning SET expires_at = now() WHERE id = '" + id + "'");

        post("warnings/create", bob.asTarget()).ok();
    }

    @Test
    void aWarningLapses() {
        post("warnings/create", bob.asTarget("duration_seconds", 1)).ok();

        await().atMost(Stack.PATIENCE)
                .until(() -> post("warnings/list", bob.asTarget())
                        .ok()
                        .get("warnings")
                        .isEmpty());
        assertThat(Json.each(bob.sanctions(), "active")).containsExactly("false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"warnings/create", "warnings/list", "notes/create", "notes/list"})
    void theSubjectIsAPresentOrFormerMemberOfLowerRank(String route) {
        User admin = team.join("admin");
        bob.post(team.path("leave")).ok();
        Function<User, Reply> about =
                subject -> Bodies.post(admin, team.path(route), subject.asTarget("text", "Watch"));

        about.apply(bob).ok();
        about.apply(admin).is("400 self_target");
        about.apply(team.join("admin")).is("403 target_outranks");
        about.apply(team.join("outsider")).is("400 target_not_member");
    }

    @Test
    void aNoteIsDeletedOnlyByThoseWhoMayReadIt() {
        User admin = team.join("admin");
        JsonNode first = Json.of(
                "note_id",
                post("notes/create", bob.asTarget("text", "First")).ok().at("/note/id"));
        post("notes/create", bob.asTarget("text", "Second")).ok();
        post("notes/create", bob.asTarget("text", " ")).isInvalid("text");
        team.setRole(bob, "admin");

        bob.post(team.path("notes/delete"), first).is("404 note_not_found");
        admin.post(team.path("notes/delete"), first).is("404 note_not_found");
        assertThat(texts()).containsExactly("Second", "First");
        post("notes/delete", first).ok();

        assertThat(texts()).containsExactly("Second");
    }

    private List<String> texts() {
        return Json.each(alice.walk(team.path("notes/list"), "notes", bob.asTarget("limit", 1)), "text");
    }

    private Reply post(String route, JsonNode body) {
        return alice.post(team.path(route), body);
    }
}
