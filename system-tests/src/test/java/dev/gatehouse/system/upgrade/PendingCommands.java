package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A workspace in which an older release was stopped during a ban, a lifting, a channel ban and an accept. After the first
 * release, there are also an update and the resolution of a case, and the ban has a key and a statement.
 */
final class PendingCommands {
    private static final String REASON = "Cut short";
    private static final String STATEMENT = "You posted adverts";

    private final Place place;
    private final boolean newer;
    private final boolean applied;
    private final Person target;
    private final Person pardoned;
    private final Person heckler;
    private final Person joiner;
    private final String channelBans;
    private final List<Supplier<Answer>> commands = new ArrayList<>();

    /** {@code hold} says where the commands will be interrupted. */
    PendingCommands(Stack stack, Release release, Hold hold) {
        newer = release != Release.FIRST;
        applied = hold == Hold.SETTLING;
        place = Place.found(stack, applied ? "held" : "lost");
        target = place.join(place.person("target"));
        pardoned = place.join(place.person("pardoned"));
        heckler = place.join(place.person("heckler"));
        joiner = place.person("joiner");
        channelBans = "/channels/" + place.list("channels").at("/0/id").asText() + "/bans/";
        place.asOwner("/bans/create", pardoned.asTarget()).ok();

        commands.add(this::ban);
        commands.add(() -> place.asOwner("/bans/remove", pardoned.asTarget()));
        commands.add(() -> place.gateway().post(place.owner(), channelBans + "create", heckler.asTarget()));
        commands.add(() -> place.accept(joiner));
        if (newer) {
            Person quiet = place.join(place.person("quiet"));
            place.asOwner("/timeouts/create", quiet.asTarget("duration_hours", 1, "reason", "Before"))
                    .ok();
            commands.add(
                    () -> place.asOwner("/timeouts/update", quiet.asTarget("duration_hours", 2, "reason", "After")));
            Person reported = place.join(place.person("reported"));
            place.asOwner("/reports/create", reported.asTarget("category", "spam"))
                    .ok();
            JsonNode open = place.list("cases").at("/0/id");
            commands.add(() -> place.asOwner("/cases/resolve", Json.of("case_id", open, "action", "ban")));
        }
    }

    /** Call this once the hold is in place. */
    void send() {
        commands.forEach(command -> command.get().is("503 unavailable"));
    }

    void assertPending(Stack stack) throws SQLException {
        assertThat(pending(stack)).isEqualTo(commands.size());
    }

    /** What workspace-service had applied is wholly done, and the rest is not done at all. */
    void assertSettled(Stack stack) {
        await().atMost(Stack.PATIENCE).until(() -> pending(stack) == 0);
        Gateway gateway = place.gateway();
        gateway.get(target, place.path("")).is(applied ? "403 banned" : "200");
        gateway.get(pardoned, place.path("")).is(applied ? "404 workspace_not_found" : "403 banned");
        gateway.get(joiner, place.path("")).is(applied ? "200" : "404 workspace_not_found");
        List<String> banned = new ArrayList<>(List.of(applied ? target.id() : pardoned.id()));
        if (newer && applied) {
            banned.add(place.name() + "-reported");
        }
        assertThat(Json.each(place.list("bans"), "user_id")).containsExactlyInAnyOrderElementsOf(banned);
        assertThat(Json.each(
                        gateway.post(place.owner(), channelBans + "list").ok().get("bans"), "user_id"))
                .isEqualTo(applied ? List.of(heckler.id()) : List.of());
        assertThat(place.list("invites").at("/0/use_count").asInt()).isEqualTo(accepts());
        JsonNode log = place.asOwner("/moderation-log/list", Json.of()).ok().get("entries");
        assertThat(Json.each(log, "action")).filteredOn("ban_user"::equals).hasSize(bans());
        assertThat(Json.each(log, "action")).filteredOn("unban_user"::equals).hasSize(applied ? 1 : 0);
        if (newer) {
            assertThat(Json.each(place.list("timeouts"), "reason")).containsExactly(applied ? "After" : "Before");
            assertThat(place.list("cases", "status", "resolved")).hasSize(applied ? 1 : 0);
        }
        if (newer && applied) {
            JsonNode listed = place.list("bans", "query", target.id()).get(0);
            assertThat(listed.get("statement").asText()).isEqualTo(STATEMENT);
            assertThat(ban().ok().at("/ban/id")).isEqualTo(listed.get("id"));
        }
    }

    void assertOneEventForEachChange(PublishedEvents events) {
        List<String> types = Json.each(events.of(place.id()), "type");
        assertThat(types).filteredOn("gatehouse.ban.created"::equals).hasSize(bans());
        assertThat(types).filteredOn("gatehouse.ban.lifted"::equals).hasSize(applied ? 1 : 0);
        assertThat(types).filteredOn("gatehouse.invite.accepted"::equals).hasSize(accepts());
    }

    private Answer ban() {
        return newer
                ? place.gateway()
                        .postOnce(
                                place.owner(),
                                place.path("/bans/create"),
                                target.asTarget("reason", REASON, "statement", STATEMENT)
                                        .toString())
                : place.asOwner("/bans/create", target.asTarget("reason", REASON));
    }

    /** Those of the workspace and of its channel. */
    private int bans() {
        return 1 + (applied ? 2 : 0) + (applied && newer ? 1 : 0);
    }

    private int accepts() {
        return 3 + (newer ? 2 : 0) + (applied ? 1 : 0);
    }

    private long pending(Stack stack) throws SQLException {
        String commandsOfPlace = "(SELECT DISTINCT command_id FROM pending_command WHERE user_id LIKE ? || '-%') c";
        return stack.count("moderation", commandsOfPlace, place.name())
                + stack.count("invite", commandsOfPlace, place.name());
    }
}
