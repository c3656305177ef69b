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

    void read(RawRows.Place place, Map<String, String> fields) {
        Matcher rule = MATRIX_RULE.matcher(fields.getOrDefault("type", ""));
        if (rule.matches()) {
            readRule(place, rule.group(1), fields);
        } else if (!fields.containsKey("statekey")
                && !fields.getOrDefault("type", "").startsWith("m.")) {
            // The rest of a Matrix room's state, such as its name and members, is passed over.
            readBan(place, fields);
        }
    }

    private void readBan(RawRows.Place place, Map<String, String> fields) {
        Map<Heading, List<String>> names = fields.keySet().stream()
                .filter(name -> !name.contains("."))
                .collect(Collectors.groupingBy(Heading::of));
        List<String> ends = names.getOrDefault(Heading.END, List.of());
        List<String> lengths = names.getOrDefault(Heading.LENGTH, List.of());
        if (ends.isEmpty() && !lengths.isEmpty()) {
            throw Heading.lengthWithoutEnd(lengths.get(0));
        }
        if (ends.isEmpty()) {

            fields.forEach((name, value) -> {
                if (Heading.of(name) != Heading.REASON) {
                    Heading.requireNoEnd(name, value, place.line(), rows.now());
                }
            });
        }
        String id = idName(
                        fields,
                        Stream.concat(names.getOrDefault(Heading.ID, List.of()).stream(), rivalIds(fields))
                                .toList())
                .map(fields::get)
                .orElse(null);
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

    private Optional<String> idName(Map<String, String> fields, List<String> candidates) {
        if (idField != null) {
            return Optional.of(
                    Stream.of(idField.split("\\.", -1)).map(Heading::key).collect(Collectors.joining(".")));
        }
        Optional<String> usual = IDS.stream().filter(fields::containsKey).findFirst();
        if (usual.isEmpty() && candidates.size() > 1) {
            throw Reason.INVALID_FILE.because("Both " + candidates.get(0) + " and " + candidates.get(1)
                    + " could be the user's id. Name one in id_column.");
        }
        return usual.or(() -> candidates.stream().findFirst());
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
