package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;

/** Checks that an idle workspace's lists, enforcement, audit log and events all agree with each other. */
final class Agreement {
    private final Team team;
    private final List<User> users;
    private final Map<String, Rights> listed = new HashMap<>();

    private Agreement(Team team, List<User> users) {
        this.team = team;
        this.users = users;
    }

    /** Waits for agreement, since events and audit entries lag. Reads only the public API and Kafka. */
    static Replayed of(Team team, List<User> users) {
        Events.records("workspaces");
        AtomicReference<Replayed> agreed = new AtomicReference<>();
        await().atMost(Stack.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .pollDelay(Duration.ZERO)
                .untilAsserted(() -> agreed.set(new Agreement(team, users).check()));
        return agreed.get();
    }

    private Replayed check() {
        Replayed replayed = new Replayed(team, users);
        readLists();
        assertThat(listed).as("the lists against the events").containsExactlyInAnyOrderEntriesOf(replayed.rights);
        assertThat(listed.values()).as("banned members").noneMatch(rights -> rights.isMember() && rights.has(Mark.BAN));
        checkEnforcement();
        checkInvites(replayed);
        List<JsonNode> log = new ArrayList<>(team.log());
        for (User user : users) {
            Team.ROOT.walkByQuery("/v1/admin/moderation-log?limit=200&target_id=" + user.id(), "entries").stream()
                    .filter(entry -> !entry.has("workspace_id"))
                    .forEach(log::add);
        }
        Map<String, Integer> surplus = new TreeMap<>();
        log.stream()
                .map(entry -> entry.get("action").asText() + " "
                        + entry.get("target_id").asText())
                .filter(entry -> !entry.matches("\\w+_(channel|workspace) .*"))
                .forEach(entry -> surplus.merge(entry, 1, Integer::sum));
        replayed.auditEntries().forEach(entry -> surplus.merge(entry, -1, Integer::sum));
        surplus.values().removeIf(count -> count == 0);
        assertThat(surplus).as("audit entries less events").isEmpty();
        return replayed;
    }

    private void readLists() {
        List<String> banned =
                Json.each(Team.ROOT.walk(team.path("bans/list"), "bans", Json.of("limit", 200)), "user_id");
        // A banned user is still in the member list. The enforcement check shows that the row grants nothing.
        team.members()
                .valueStream()
                .filter(member -> !member.get("is_banned").asBoolean()
                        || !banned.contains(member.get("user_id").asText()))
                .forEach(member -> listed.put(
                        member.get("user_id").asText(),
                        Rights.OUTSIDER.as(member.get("role").asText())));
        mark(banned, Mark.BAN);
        mark(Json.each(Team.ROOT.walk(team.path("timeouts/list"), "timeouts", Json.of()), "user_id"), Mark.TIMEOUT);
        mark(
                Json.each(Team.ROOT.walk(team.general().path("bans/list"), "bans", Json.of()), "user_id"),
                Mark.CHANNEL_BAN);
        mark(Json.each(team.owner().get(team.path("blocks/list")).ok().get("blocks"), "blocked_id"), Mark.BLOCK);
        List<String> everywhere = Json.each(Team.ROOT.walkByQuery("/v1/admin/bans?limit=200", "bans"), "user_id");
        mark(users.stream().map(User::id).filter(everywhere::contains).toList(), Mark.PLATFORM_BAN);
    }

    private void mark(List<String> ids, Mark mark) {
        ids.forEach(
                id -> listed.put(id, listed.getOrDefault(id, Rights.OUTSIDER).with(mark, true)));
    }

    private void checkEnforcement() {
        Arena arena = new Arena(team, team.general(), users, "", null);
        History asked = new History();
        users.forEach(user -> Act.QUESTIONS.forEach(
                question -> asked.act(arena, question, user).join()));
        assertThat(asked.told)
                .allSatisfy(told -> assertThat(told.act().from(listed.getOrDefault(told.user(), Rights.OUTSIDER)))
                        .as("enforcement against the lists")
                        .containsKey(told.status()));
    }

    private void checkInvites(Replayed replayed) {
        Map<String, Long> admitted = replayed.usersByInvite("member.joined");
        Map<String, Long> accepted = replayed.usersByInvite("invite.accepted");
        Map<String, Long> joins = replayed.byInvite("member.joined");
        replayed.byInvite("invite.accepted")
                .forEach(
                        (id, count) -> assertThat(count).as("accepts of %s", id).isEqualTo(joins.get(id)));
        Set<String> revoked = replayed.byInvite("invite.revoked").keySet();
        List<JsonNode> invites = Team.ROOT.walk(team.path("invites/list"), "invites", Json.of("limit", 200));
        assertThat(Json.each(invites, "id"))
                .containsExactlyInAnyOrderElementsOf(
                        replayed.byInvite("invite.created").keySet());
        for (JsonNode invite : invites) {
            String id = invite.get("id").asText();
            assertThat(invite.get("use_count").asLong())
                    .as("use_count of %s", id)
                    .isEqualTo(admitted.getOrDefault(id, 0L))
                    .isEqualTo(accepted.getOrDefault(id, 0L))
                    .isLessThanOrEqualTo(invite.path("max_uses").asLong(Long.MAX_VALUE));
            assertThat(invite.has("revoked_at")).isEqualTo(revoked.contains(id));
        }
    }
}
