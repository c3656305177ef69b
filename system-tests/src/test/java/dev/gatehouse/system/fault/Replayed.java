package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Replays the Kafka events of one workspace and its users, checking each sequence and that each event was possible. */
final class Replayed {
    private static final Map<String, String> LOGGED_AS = Map.ofEntries(
            Map.entry("ban.updated", "update_ban"),
            Map.entry("ban.created", "ban_user"),
            Map.entry("ban.lifted", "unban_user"),
            Map.entry("ban.expired", "ban_expired"),
            Map.entry("timeout.created", "timeout_user"),
            Map.entry("timeout.lifted", "remove_timeout"),
            Map.entry("member.role_changed", "change_role"),
            Map.entry("member.removed removed", "remove_member"),
            Map.entry("member.joined added", "add_member"),
            Map.entry("timeout.updated", "update_timeout"),
            Map.entry("warning.created", "warn_user"),
            Map.entry("warning.removed", "remove_warning"),
            Map.entry("appeal.decided", "decide_appeal"),
            Map.entry("invite.created", "create_invite"),
            Map.entry("invite.adopted", "adopt_invite"),
            Map.entry("invite.revoked", "revoke_invite"));

    final Map<String, Rights> rights = new HashMap<>();
    final List<JsonNode> events = new ArrayList<>();

    Replayed(Team team, List<User> users) {
        Stream.of("workspaces", "moderation", "invites", "blocks", "reports").forEach(topic -> read(topic, team.id()));
        users.forEach(user -> read("moderation", user.id()));
    }

    static String name(JsonNode event) {
        return event.get("type").asText().substring("gatehouse.".length());
    }

    /** Returns the event's name, followed by its scope or cause. */
    static String fullName(JsonNode event) {
        return name(event) + " " + event.at("/data/scope").asText()
                + event.at("/data/cause").asText();
    }

    /** The action and target of each entry that the events call for. */
    List<String> auditEntries() {
        return events.stream()
                .flatMap(event -> Stream.ofNullable(LOGGED_AS.getOrDefault(name(event), LOGGED_AS.get(fullName(event))))
                        .map(action -> action + " "
                                + event.at("/data/user_id")
                                        .asText(event.at("/data/invite_id").asText())))
                .toList();
    }

    /** How many events of that name each invite has. */
    Map<String, Long> byInvite(String name) {
        return events.stream()
                .filter(event -> name(event).equals(name))
                .collect(Collectors.groupingBy(
                        event -> event.at("/data/invite_id").asText(), Collectors.counting()));
    }

    /** How many different users each invite has such an event for. */
    Map<String, Long> usersByInvite(String name) {
        return events.stream()
                .filter(event -> name(event).equals(name))
                .map(event -> Map.entry(
                        event.at("/data/invite_id").asText(),
                        event.at("/data/user_id").asText()))
                .distinct()
                .collect(Collectors.groupingBy(Map.Entry::getKey, Collectors.counting()));
    }

    private void read(String topic, String key) {
        long expected = 0;
        for (JsonNode event : Events.of(topic, key)) {
            assertThat(Long.parseLong(event.get("sequence").asText()))
                    .as("the sequence of %s", event)
                    .isEqualTo(++expected);
            events.add(event);
            if (name(event).matches("(member|ban|timeout|block)\\..*")) {
                apply(event);
            }
        }
    }

    private void apply(JsonNode event) {
        String user = event.at("/data/user_id").asText();
        Rights before = rights.getOrDefault(user, Rights.OUTSIDER);
        if (name(event).startsWith("member.")) {
            assertThat(before.isMember())
                    .as("membership before %s", event)
                    .isNotEqualTo(name(event).equals("member.joined"));
            rights.put(
                    user,
                    before.as(
                            name(event).equals("member.removed")
                                    ? ""
                                    : event.at("/data/role").asText()));
            assertThat(rights.values().stream().anyMatch(member -> member.role().equals("owner")))
                    .as("there is an owner after %s", event)
                    .isTrue();
        } else if (name(event).endsWith(".updated")) {
            assertThat(before.has(Mark.of(event)))
                    .as("in force before %s", event)
                    .isTrue();
        } else {
            boolean imposes = name(event).endsWith(".created");
            assertThat(before.has(Mark.of(event)))
                    .as("in force before %s", event)
                    .isNotEqualTo(imposes);
            rights.put(user, before.with(Mark.of(event), imposes));
        }
        rights.remove(user, Rights.OUTSIDER);
    }
}
