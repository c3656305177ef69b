package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A workspace in which an older release was stopped during an import of bans, and during the erasure of a banned member. */
final class RunningJobs {
    static final String ERASED = "jobs-vanishing";

    /* The first batch of a thousand is settled, the second is applied and not settled, and the third has not begun. */
    private static final List<String> LISTED = IntStream.range(0, 2100)
            .mapToObj(row -> row == 1500 ? "heldrow" : "listed-" + row)
            .toList();
    private static final String SECRET = "Sells counterfeit watches";

    private final Place place;
    private final Person backend;
    private final Person erased;

    RunningJobs(Stack stack) {
        place = Place.found(stack, "jobs");
        backend = Person.of(stack, "jobs-backend", "platform-service");
        erased = place.join(Person.of(stack, ERASED));
        place.asOwner("/notes/create", erased.asTarget("text", SECRET)).ok();
        place.asOwner("/bans/create", erased.asTarget("reason", SECRET, "statement", SECRET))
                .ok();
    }

    /** Call this once {@link Hold#SETTLING} and {@link Hold#ERASING} are in place. */
    void begin() {
        place.gateway().post(backend, aboutErased("erase")).ok();
        place.gateway()
                .postOnce(place.owner(), place.path("/bans/import"), String.join("\n", LISTED))
                .ok();
        await().atMost(Stack.PATIENCE)
                .until(() -> place.stack().count("workspace", "restriction WHERE user_id = ?", LISTED.get(1500)) == 1);
    }

    void assertRunning(Stack stack) throws SQLException {
        assertThat(stack.count(
                        "moderation",
                        "ban_import WHERE banned = 1000 AND command_id <> '' AND workspace_id = ?",
                        place.id()))
                .isOne();
        assertThat(stack.count("workspace", "erased_user WHERE done_at IS NULL AND user_id = ?", erased.id()))
                .isOne();
    }

    void assertErasureEnds() {
        await().atMost(Stack.PATIENCE)
                .until(() -> place.gateway()
                        .get(backend, aboutErased("erasure"))
                        .ok()
                        .at("/erasure/status")
                        .asText()
                        .equals("done"));

        place.gateway().get(erased, "/workspaces").is("401 invalid_token");
        assertThat(place.members("status", "banned", "query", "erased")).containsExactly(erased.id());
        assertThat(place.members("status", "banned", "query", "Zoë")).isEmpty();
        assertThat(place.list("notes", "user_id", erased.id())).isEmpty();
        assertThat(place.list("bans", "query", erased.id()))
                .singleElement()
                .satisfies(ban -> assertThat(ban.toString()).doesNotContain(SECRET));
    }

    void assertImportEndsAndCanBeUndone() {
        JsonNode done = await().atMost(Stack.PATIENCE)
                .until(
                        () -> place.asOwner("/bans/imports/list", Json.of())
                                .ok()
                                .at("/imports/0"),
                        job -> !job.get("status").asText().equals("running"));
        assertThat(done.get("status").asText()).isEqualTo("done");
        assertThat(done.get("banned").asInt()).isEqualTo(LISTED.size());

        List<String> lifted = new ArrayList<>();
        JsonNode undone;
        do {
            undone = place.asOwner("/bans/bulk-remove", Json.of("import_id", done.get("id")))
                    .ok();
            undone.get("lifted").forEach(user -> lifted.add(user.asText()));
        } while (undone.get("has_more").asBoolean());

        assertThat(lifted.stream().sorted().toList())
                .isEqualTo(LISTED.stream().sorted().toList());
        assertThat(Json.each(place.list("bans"), "user_id")).containsExactly(erased.id());
    }

    private String aboutErased(String action) {
        return "/v1/admin/users/" + erased.id() + "/" + action;
    }
}
