package dev.gatehouse.moderation.banfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.FileColumn.Use;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the entries in an array, in an object around them, or in JSON Lines. It streams, because a tree takes forty times the file's size. */
final class JsonLists {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .build())
            .build();
    private static final Pattern START = Pattern.compile("(?s)(?:\\s|(?://|#)[^\\r\\n]*+|/\\*.*?\\*/)*+[\\[{]");
    /* A list under any other name could be one of those who are allowed, or who were unbanned. */
    private static final Pattern LIST = Pattern.compile(
            "(ban|banned|block|blocked)?(bans|users|members|players|accounts|(user)?ids|list)|banned|blocked|blacklist"
                    + "|data|items|entries|records|rows|results?|state|events|chunk");
    private static final String SOME_ITEMS = "[…]";

    private final JsonParser parser;
    private final JsonEntries entries;
    private final MatrixEvents events;
    private final RawRows rows;
    private int count;

    private JsonLists(JsonParser parser, RawRows rows) {
        this.parser = parser;
        this.entries = new JsonEntries(rows);
        this.events = new MatrixEvents(entries, rows);
        this.rows = rows;
    }

    static boolean isJson(String text) {
        return START.matcher(text).lookingAt();
    }

    static boolean namesList(String key) {
        return LIST.matcher(key).matches();
    }

    static BanList.Format read(String text, RawRows rows) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            return new JsonLists(parser, rows).readAll();
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw Reason.INVALID_FILE.because(
                    at == null
                            ? "The JSON is nested too deeply, or has an overlong number or key."
                            : "The file is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr()
                                    + ".");
        }
    }

    private BanList.Format readAll() throws IOException {
        boolean listed = false;
        while (parser.nextToken() != null) {
            if (parser.hasToken(JsonToken.START_ARRAY)) {
                readArray();
                listed = true;
            } else {
                listed |= readEntry(Map.of(), true);
            }
        }
        events.finish();
        return listed ? BanList.Format.JSON : BanList.Format.JSONL;
    }

    private void readArray() throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readEntry(Map.of(), false);
        }
    }

    /** Returns true if the value was no entry, but an object around the list. */
    private boolean readEntry(Map<String, String> known, boolean outermost) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            RawRows.Place place = new RawRows.Place(line, ++count);
            if (parser.hasToken(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric()) {
                entries.readId(place, parser.getText());
            } else {
                parser.skipChildren();
                rows.refuse(place, Skip.INVALID_ROW, "It is neither an id nor an object.");
            }
            return false;
        }
        Map<String, String> fields = new LinkedHashMap<>(known);
        int before = count;
        if (readFields("", fields, outermost) && (count > before || !entries.namesUser(fields))) {
            entries.readOuter(fields);
            return true;
        }
        RawRows.Place place = new RawRows.Place(line, ++count);
        if (MatrixEvents.isEvent(fields)) {
            events.read(place, fields);
        } else {
            entries.add(place, entries.cells(fields));
        }
        return false;
    }

    /** Puts an object's values under paths such as {@code user.id}. Returns true if it held a list of bans, which it then has read. */
    private boolean readFields(String parent, Map<String, String> fields, boolean mayHoldList) throws IOException {
        boolean holdsList = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = Text.cut(parser.currentName(), Limits.NAME_CHARACTERS);
            String path = Text.cut(parent + name, Limits.NAME_CHARACTERS);
            JsonToken value = parser.nextToken();
            boolean isList = mayHoldList
                    && value.isStructStart()
                    && (namesList(Heading.key(name)) || isChatExport(name, fields));
            if (value == JsonToken.START_ARRAY && isList) {
                readList(path, Map.of());
                holdsList = true;
            } else if (value == JsonToken.START_OBJECT && mayHoldList && isKey(name, isList)) {
                readList(parent + "*", Map.of(JsonEntries.KEY, parser.currentName()));
                holdsList = true;
            } else if (value == JsonToken.START_OBJECT) {
                holdsList |= readFields(path + ".", fields, isList);
            } else if (value == JsonToken.START_ARRAY) {
                // Under a path of its own, an array is never taken for the id, the reason or the end.
                put(fields, path + ".*", skipArray() ? SOME_ITEMS : "");
            } else {
                put(fields, path, value == JsonToken.VALUE_NULL ? "" : parser.getText());
            }
        }
        return holdsList;
    }

    /** Element exports a Matrix room's timeline as {@code messages}, after the room's name. */
    private static boolean isChatExport(String name, Map<String, String> fieldsBefore) {
        return name.equals("messages") && fieldsBefore.containsKey("room_name");
    }

    /** A plain word could be any field's name, so it is an id only if the caller says that the names are the ids. */
    private boolean isKey(String name, boolean isList) {
        return IdCells.looksLikeId(name)
                || (!isList
                        && rows.columns().choices().about(JsonEntries.KEY, null).equals(Optional.of(Use.ID)));
    }

    /** Reads an array of entries, or the one entry of a {@code key}. */
    private void readList(String path, Map<String, String> key) throws IOException {
        Column list = entries.list(path);
        int before = count;
        if (list.use() == Use.IGNORED) {
            parser.skipChildren();
        } else if (key.isEmpty()) {
            readArray();
        } else {
            readEntry(key, false);
        }
        list.note(count > before || list.use() == Use.IGNORED ? SOME_ITEMS : "");
    }

    /** Returns false if the array was empty. */
    private boolean skipArray() throws IOException {
        boolean any = false;
        for (; parser.nextToken() != JsonToken.END_ARRAY; any = true) {
            parser.skipChildren();
        }
        return any;
    }

    /** An entry with this many fields is refused, but a Matrix event may have any number inside it, before its {@code type}. */
    private static void put(Map<String, String> fields, String path, String value) {
        if (fields.size() < (path.contains(".") ? 2 : 3) * Limits.IMPORT_COLUMNS) {
            fields.put(path, value);
        }
    }
}
