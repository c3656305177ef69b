package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.FileColumn.Use;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads JSON objects as rows, in which each field is a column. */
final class JsonEntries {
    /** The field under which an entry has its own name in the object around it, as in <code>{"101": {…}}</code>. */
    static final String KEY = "$key";

    private static final Set<String> USER_IDS = Set.of("userid", "user.id", "user.userid", "uuid");
    private static final Pattern HARMLESS_OUTER = Pattern.compile(
            "pagination|cursor|next(cursor|page|batch)?|hasmore|page|total|count|ok|success|version|meta(data)?"
                    + "|(guild|server|room|chat)?(id|name)?|roomcreator|title|topic|description|exportdate|(exported|generated)(at|on|by)");

    private final Map<String, Field> byPath = new HashMap<>();
    private final Map<String, Column> byKey = new HashMap<>();
    private final Columns columns;
    private final RawRows rows;

    JsonEntries(RawRows rows) {
        this.rows = rows;
        this.columns = rows.columns();
    }

    /** {@code userId} and {@code user_id} have the same {@code key}, and so are one column. */
    private record Field(String key, Heading meaning) {}

    boolean namesUser(Map<String, String> fields) {
        return fields.entrySet().stream()
                .anyMatch(field -> USER_IDS.contains(field(field.getKey()).key())
                        && !field.getValue().isEmpty());
    }

    Map<Use, String> cells(Map<String, String> fields) {
        boolean namesUser = namesUser(fields);
        Map<Use, String> row = new EnumMap<>(Use.class);
        fields.forEach((path, value) -> {
            // Telegram gives each banned member this status. Any other must be accounted for.
            Field field = path.equals("status") && value.equals("kicked") && fields.containsKey("until_date")
                    ? new Field("Telegram's status", Heading.HARMLESS)
                    : besideOthers(field(path), namesUser);
            byKey.computeIfAbsent(field.key(), key -> columns.add(path, null, field.meaning()))
                    .read(value, row);
        });
        return row;
    }

    void add(RawRows.Place place, Map<Use, String> row) {
        rows.add(place, row.getOrDefault(Use.ID, ""), row.getOrDefault(Use.REASON, ""), row.getOrDefault(Use.END, ""));
    }

    /** Reads an entry that is nothing but an id. */
    void readId(RawRows.Place place, String id) {
        Column column = byKey.computeIfAbsent("bare value", key -> columns.add("$value", null, Heading.ID));
        column.note(id);
        rows.addTyped(place, id, "", "");
    }

    /** Accounts for the other fields of the object around a list. A reason or an end there may be meant for every entry. */
    void readOuter(Map<String, String> fields) {
        fields.forEach((path, value) -> {
            Field field = field(path);
            // A page of Matrix events has a start and an end, which are no times.
            boolean harmless = (byKey.containsKey(Use.LIST + " chunk") && path.matches("start|end"))
                    || Heading.keys(path).stream()
                            .dropWhile(JsonLists::namesList)
                            .limit(1)
                            .anyMatch(HARMLESS_OUTER.asMatchPredicate())
                    || List.of(Heading.NAME, Heading.AUTHOR, Heading.CREATED, Heading.HARMLESS)
                            .contains(field.meaning());
            // In {"101": {…}, "nick": {"reason": "spam"}}, the second is a ban too, although its key is a harmless
            // name.
            boolean couldBeEntry = byKey.containsKey(Use.LIST + " *") && path.contains(".");
            outer(path, harmless && !couldBeEntry ? Use.IGNORED : Use.UNKNOWN).note(value);
        });
    }

    Column list(String path) {
        return outer(path, Use.LIST);
    }

    /** Beside a user's id, a bare id is the ban's own. Without one, a field such as {@code user} may hold the id. */
    private Field besideOthers(Field field, boolean namesUser) {
        if (columns.choices().has(Use.ID)) {
            return field;
        }
        if (namesUser && field.meaning() == Heading.BARE_ID) {
            return new Field("own " + field.key(), Heading.HARMLESS);
        }
        return !namesUser && field.meaning() == Heading.PERSON ? new Field(field.key(), Heading.OTHER) : field;
    }

    private Column outer(String path, Use use) {
        return byKey.computeIfAbsent(use + " " + path, key -> columns.addOuter("$." + path, use));
    }

    private Field field(String path) {
        if (byPath.size() > 2 * Limits.IMPORT_COLUMNS) {
            throw Columns.tooMany();
        }
        return byPath.computeIfAbsent(path, any -> new Field(String.join(".", Heading.keys(path)), Heading.of(path)));
    }
}
