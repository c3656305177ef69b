package dev.gatehouse.system.model;

import static dev.gatehouse.system.model.Rows.assertSame;
import static dev.gatehouse.system.model.Rows.row;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Compares one workspace of the model with what the API shows a platform admin. */
record WorkspaceComparison(World world, Workspace workspace) {
    void check() {
        if (workspace.deleted) {
            root().get(path()).is("404 workspace_not_found");
        } else {
            checkSettings();
            checkMembers();
            checkSanctions();
            checkInvites();
            checkCases();
            checkChannels();
        }
        checkDecisions("workspace", workspace.id, (person, action) -> Decisions.allows(workspace, person, action));
        for (Channel channel : workspace.channels) {
            checkDecisions("channel", channel.id, (person, action) -> Decisions.allows(channel, person, action));
        }
        Rows.assertLog(
                "audit log of " + workspace.id, workspace.log, () -> list(path() + "/moderation-log", "entries"));
    }

    private void checkSettings() {
        JsonNode actual = root().get(path()).ok().get("workspace");
        ObjectNode settings = Json.of("show_join_leave_messages", workspace.showsJoins, "who_can_see_emails", "admins");
        workspace.settings.forEach((setting, level) -> settings.put(setting.key, level.toString()));
        assertThat(actual.get("parsed_settings"))
                .as("settings of " + workspace.id)
                .isEqualTo(settings);
        assertThat(Rows.cells(actual, "name", "icon_url?", "invites_paused_until?"))
                .isEqualTo(row(workspace.name, workspace.hasIcon, workspace.invitesPaused));
    }

    private void checkMembers() {
        List<JsonNode> actual = list(path() + "/members", "members");
        Stream<String> present = workspace.members.keySet().stream()
                .map(person -> row(world.id(person), workspace.rank(person), world.bars(person)));
        Stream<String> banned = workspace.bans.entrySet().stream()
                .filter(ban -> ban.getValue().role() != Rank.NONE)
                .map(ban -> row(world.id(ban.getKey()), ban.getValue().role(), true));
        assertSame(
                "members of " + workspace.id, Stream.concat(present, banned), actual, "user_id", "role", "is_banned");
        workspace.members.forEach((person, member) -> assertThat(actual)
                .map(item -> Rows.cells(item, "user_id", "display_name_override", "timed_out_until?"))
                .contains(row(world.id(person), member.nickname, workspace.timeouts.containsKey(person))));
    }

    private void checkSanctions() {
        Stream<String> bans = workspace.bans.entrySet().stream()
                .map(ban -> row(
                        world.id(ban.getKey()),
                        world.id(ban.getValue().by()),
                        ban.getValue().hidesMessages()));
        assertSame(
                "bans of " + workspace.id,
                bans,
                list(path() + "/bans", "bans"),
                "user_id",
                "banned_by",
                "hide_messages");
        assertSame(
                "timeouts of " + workspace.id,
                workspace.timeouts.keySet().stream().map(world::id),
                list(path() + "/timeouts", "timeouts"),
                "user_id");
    }

    private void checkCases() {
        Stream<String> cases = world.cases.stream()
                .filter(found -> found.workspace.id.equals(workspace.id))
                .map(found -> row(
                        found.id,
                        world.id(found.subject),
                        found.status(),
                        found.reports.size(),
                        found.holder().map(world::id).orElse("")));
        List<JsonNode> actual = Stream.of("open", "escalated", "resolved")
                .flatMap(status -> root().walk(path() + "/cases/list", "cases", Json.of("status", status)).stream())
                .toList();
        assertSame("cases of " + workspace.id, cases, actual, "id", "user_id", "status", "report_count", "claimed_by");
    }

    private void checkInvites() {
        Stream<String> invites = workspace.invites.stream()
                .map(invite -> row(
                        invite.id,
                        invite.terms.role(),
                        invite.usedBy.size(),
                        world.id(invite.terms.creator()),
                        invite.statusIn(workspace)));
        assertSame(
                "invites of " + workspace.id,
                invites,
                list(path() + "/invites", "invites"),
                "id",
                "role",
                "use_count",
                "created_by",
                "status");
    }

    private void checkChannels() {
        Stream<String> channels = workspace.liveChannels().stream()
                .map(channel -> row(
                        channel.id,
                        channel.details.name(),
                        channel.details.type(),
                        channel.details.isDefault(),
                        channel.details.externalId(),
                        channel.owner.map(world::id).orElse("")));
        String[] fields = {"id", "name", "type", "is_default", "external_id", "owner_id"};
        assertSame("channels of " + workspace.id, channels, list(path() + "/channels", "channels"), fields);
        for (Channel channel : workspace.liveChannels()) {
            String path = "/channels/" + channel.id;
            Stream<String> bans = channel.bans.entrySet().stream()
                    .map(ban ->
                            row(world.id(ban.getKey()), world.id(ban.getValue().by())));
            assertSame(
                    "members of " + path,
                    channel.members.stream().map(world::id),
                    list(path + "/members", "members"),
                    "user_id");
            assertSame("bans of " + path, bans, list(path + "/bans", "bans"), "user_id", "banned_by");
        }
    }

    private void checkDecisions(String type, String id, BiPredicate<Person, String> model) {
        List<ObjectNode> questions = new ArrayList<>();
        for (Person person : Person.USERS) {
            for (String action : Decisions.ACTIONS) {
                questions.add(Json.of(
                        "subject", Json.of("type", "user", "id", world.id(person)), "action", Json.of("name", action)));
            }
        }
        ObjectNode body = Json.of("resource", Json.of("type", type, "id", id), "evaluations", questions);
        Iterator<JsonNode> answers = world.user(Person.BACKEND)
                .post("/access/v1/evaluations", body)
                .ok()
                .get("evaluations")
                .iterator();
        for (Person person : Person.USERS) {
            for (String action : Decisions.ACTIONS) {
                JsonNode answer = answers.next();
                assertThat(answer.get("decision").asBoolean())
                        .as("may %s %s in %s %s: %s", person, action, type, id, answer)
                        .isEqualTo(model.test(person, action));
            }
        }
    }

    private List<JsonNode> list(String path, String items) {
        return root().walk(path + "/list", items, Json.of("limit", 200));
    }

    private User root() {
        return world.user(Person.ROOT);
    }

    private String path() {
        return "/workspaces/" + workspace.id;
    }
}
