package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.Reason;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the id, the reason and the end among the fields of one JSON object. */
record JsonEntries(@Nullable String idField, RawRows rows) {
    /* Beside any of the others, `id` is the ban's own id. */
    private static final List<String> IDS = List.of("userid", "user.id", "user.userid", "uuid");
    private static final Pattern RIVAL_ID =
            Pattern.compile("(user|member|account|player|target)(\\.(id|uuid|userid))?");
    private static final Pattern ID_LIKE = Pattern.compile("\\d+|\\w+\\|.*");
    private static final Pattern MATRIX_RULE =
            Pattern.compile("(?:m\\.policy|m\\.room|org\\.matrix\\.mjolnir)\\.rule\\.(user|room|server)");
    private static final Set<String> MATRIX_BANS =
            Set.of("m.ban", "org.matrix.mjolnir.ban", "m.takedown", "org.matrix.msc4204.takedown");

    /** Whether the fields name a user, and not just some record by a bare id. */
    static boolean namesUser(Map<String, String> fields) {
        return IDS.stream().anyMatch(fields::containsKey);
    }

    void read(RawRows.Place place, JsonFields entry) {
        Map<String, String> fields = entry.values();
        Matcher rule = MATRIX_RULE.matcher(fields.getOrDefault("type", ""));
        if (rule.matches()) {
            readRule(place, rule.group(1), fields);
        } else if (!fields.containsKey("statekey")
                && !fields.getOrDefault("type", "").startsWith("m.")) {
            // The rest of a Matrix room's state, such as its name and members, is passed over.
            readBan(place, entry);
        }
    }

    private void readBan(RawRows.Place place, JsonFields entry) {
        Map<String, String> fields = entry.values();
        Map<Heading, List<String>> names = fields.keySet().stream()
                .filter(name -> !name.contains("."))
                .collect(Collectors.groupingBy(Heading::of));
        List<String> ends = names.getOrDefault(Heading.END, List.of());
        List<String> lengths = names.getOrDefault(Heading.LENGTH, List.of());
        if (ends.isEmpty() && !lengths.isEmpty()) {
            throw Heading.lengthWithoutEnd(entry.nameOf(lengths.get(0)));
        }
        if (ends.isEmpty()) {

            fields.forEach((name, value) -> {
                if (Heading.of(name) != Heading.REASON) {
                    Heading.requireNoEnd(entry.nameOf(name), value, place.line(), rows.now());
                }
            });
        }
        Optional<String> idKey = idName(
                entry,
                Stream.concat(names.getOrDefault(Heading.ID, List.of()).stream(), rivalIds(fields))
                        .toList());
        if (!names.containsKey(Heading.REASON)) {
            fields.keySet().stream()
                    .filter(key -> !idKey.equals(Optional.of(key)) && mayHoldReason(key))
                    .forEach(key -> rows.passOver(place, 0, fields.getOrDefault(key, "")));
        }
        String id = idKey.map(fields::get).orElse(null);
        if (id == null) {
            rows.refuse(
                    place,
                    Skip.MALFORMED_ID,
                    idField == null
                            ? "It has no user_id, user.id, uuid or id. Name the field with the id in id_column."
                            : "It lacks the field that id_column names.");
        } else if (ends.size() > 1) {
            rows.refuse(place, Skip.INVALID_END, "It has two fields that could be the end.");
        } else {
            rows.add(
                    place,
                    id,
                    names.getOrDefault(Heading.REASON, List.of()).stream()
                            .findFirst()
                            .map(fields::get)
                            .orElse(null),
                    ends.isEmpty() ? "" : fields.getOrDefault(ends.get(0), ""));
        }
    }

    private Optional<String> idName(JsonFields entry, List<String> candidates) {
        if (idField != null) {
            return Optional.of(JsonFields.key(List.of(idField.split("\\.", -1))));
        }
        Optional<String> usual =
                IDS.stream().filter(entry.values()::containsKey).findFirst();
        if (usual.isEmpty() && candidates.size() > 1) {
            throw Reason.INVALID_FILE.because("Both " + Heading.quoted(entry.nameOf(candidates.get(0))) + " and "
                    + Heading.quoted(entry.nameOf(candidates.get(1)))
                    + " could be the user's id. Name one in id_column.");
        }
        return usual.or(() -> candidates.stream().findFirst());
    }

    /** An inner object mostly describes a user, so only a field of it that is called a reason counts. */
    private static boolean mayHoldReason(String key) {
        int dot = key.indexOf('.');
        return Heading.of(key.substring(dot + 1)) == (dot < 0 ? Heading.OTHER : Heading.REASON);
    }

    /** Beside one of these fields, a bare {@code id} may be the ban's own. */
    private static Stream<String> rivalIds(Map<String, String> fields) {
        return fields.keySet().stream()
                .filter(name -> RIVAL_ID.matcher(name).matches()
                        && (name.contains(".")
                                || ID_LIKE.matcher(fields.getOrDefault(name, ""))
                                        .matches()));
    }

    private void readRule(RawRows.Place place, String about, Map<String, String> fields) {
        String entity = fields.getOrDefault("content.entity", "");
        if (fields.keySet().stream().noneMatch(name -> name.startsWith("content."))) {
            rows.skip(Skip.WITHDRAWN);
        } else if (!about.equals("user")) {
            rows.refuse(place, Skip.INVALID_ROW, "The rule is about a " + about + ", and Gatehouse bans only users.");
        } else if (entity.contains("*") || entity.contains("?")) {
            rows.refuse(
                    place,
                    Skip.INVALID_ROW,
                    "The rule's entity is a pattern with * or ?, and Gatehouse bans only single users.");
        } else if (!MATRIX_BANS.contains(fields.getOrDefault("content.recommendation", ""))) {
            rows.refuse(place, Skip.INVALID_ROW, "The rule's recommendation is not m.ban.");
        } else {
            rows.add(place, entity, fields.get("content.reason"), "");
        }
    }
}
