package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.FileColumn.Use;
import dev.gatehouse.contract.error.Reason;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the bans in a Matrix room's state or timeline. Of the events about one rule or member, only the newest counts. */
final class MatrixEvents {
    private static final Pattern RULE =
            Pattern.compile("(?:m\\.policy|m\\.room|org\\.matrix\\.mjolnir)\\.rule\\.(user|room|server)");
    private static final Pattern OTHER_CONTENT =
            Pattern.compile("content\\.(?!(entity|reason|recommendation)$|hashes\\.)");
    private static final Set<String> BANS =
            Set.of("m.ban", "org.matrix.mjolnir.ban", "m.takedown", "org.matrix.msc4204.takedown");

    private final Map<List<String>, Event> rules = new LinkedHashMap<>();
    private final Map<List<String>, Event> members = new LinkedHashMap<>();
    private final Set<String> redacted = new HashSet<>();
    private final JsonEntries entries;
    private final RawRows rows;
    private boolean hasEvents;

    MatrixEvents(JsonEntries entries, RawRows rows) {
        this.entries = entries;
        this.rows = rows;
    }

    /** An event with neither a ban nor a problem ends whatever came before it. */
    private record Event(
            RawRows.Place place,
            String id,
            long time,
            @Nullable Map<Use, String> ban,
            @Nullable String problem) {}

    static boolean isEvent(Map<String, String> fields) {
        String type = fields.getOrDefault("type", "");
        return fields.containsKey("state_key")
                || fields.containsKey("origin_server_ts")
                || type.startsWith("m.")
                || RULE.matcher(type).matches();
    }

    /** Events of other types, such as a room's name and messages, are passed over. */
    void read(RawRows.Place place, Map<String, String> fields) {
        hasEvents = true;
        String type = fields.getOrDefault("type", "");
        Matcher rule = RULE.matcher(type);
        String time = fields.getOrDefault("origin_server_ts", "");
        Map<Use, String> ban = null;
        String problem = null;
        if (type.equals("m.room.redaction")) {
            redacted.add(fields.getOrDefault("redacts", fields.getOrDefault("content.redacts", "")));
            return;
        } else if (type.equals("m.room.member")) {
            ban = "ban".equals(fields.get("content.membership")) ? ban(fields, "state_key", false) : null;
        } else if (!rule.matches()) {
            return;
        } else if (fields.keySet().stream().anyMatch(path -> path.startsWith("content."))) {
            problem = problemOfRule(rule.group(1), fields);
            ban = problem == null ? ban(fields, "content.entity", true) : null;
        }
        (rule.matches() ? rules : members)
                .merge(
                        List.of(
                                fields.getOrDefault("room_id", ""),
                                rule.matches() ? rule.group(1) : type,
                                fields.getOrDefault("state_key", place.toString())),
                        new Event(
                                place,
                                fields.getOrDefault("event_id", "none"),
                                time.matches("\\d{1,18}") ? Long.parseLong(time) : 0,
                                ban,
                                problem),
                        (earlier, later) -> later.time() >= earlier.time() ? later : earlier);
        RawRows.requireWithinLimit(rules.size() + members.size());
    }

    void finish() {
        members.values().removeIf(member -> member.ban() == null);
        if (hasEvents && rules.isEmpty() && members.isEmpty()) {
            throw Reason.INVALID_FILE.because("The file has Matrix events, but no policy rule and no banned member.");
        }
        for (Event rule : rules.values()) {
            if (redacted.contains(rule.id())) {
                rows.skip(Skip.WITHDRAWN);
            } else {
                count(rule, rule.problem());
            }
        }
        members.values()
                .forEach(member -> count(
                        member,
                        rules.isEmpty()
                                ? null
                                : "This is a ban from the policy list's own room, and no rule of the list."));
    }

    private void count(Event event, @Nullable String problem) {
        if (problem != null) {
            rows.refuse(event.place(), Skip.INVALID_ROW, problem);
        } else if (event.ban() != null) {
            entries.add(event.place(), event.ban());
        } else {
            rows.skip(Skip.WITHDRAWN);
        }
    }

    private static @Nullable String problemOfRule(String about, Map<String, String> fields) {
        String entity = fields.getOrDefault("content.entity", "");
        if (!about.equals("user")) {
            return "The rule is about a " + about + ", and Gatehouse bans only users.";
        }
        if (entity.contains("*") || entity.contains("?")) {
            return "The rule's entity is a pattern with * or ?, and Gatehouse bans only single users.";
        }
        return BANS.contains(fields.getOrDefault("content.recommendation", ""))
                ? null
                : "The rule's recommendation is not m.ban.";
    }

    /** What else a rule says, such as an expiry, must be accounted for like any other field. */
    private Map<Use, String> ban(Map<String, String> fields, String idPath, boolean isRule) {
        Map<String, String> ban = new LinkedHashMap<>();
        ban.put("user_id", fields.getOrDefault(idPath, ""));
        ban.put("reason", fields.getOrDefault("content.reason", ""));
        fields.forEach((path, value) -> {
            if (isRule && OTHER_CONTENT.matcher(path).lookingAt()) {
                ban.put(path, value);
            }
        });
        return entries.cells(ban);
    }
}
