package dev.gatehouse.moderation.banfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an array, an object that holds one, or JSON Lines. It streams, because a tree takes forty times the file's size. */
final class JsonLists {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .build())
            .build();
    private static final Set<String> LISTS = Set.of(
            "data",
            "bans",
            "banned",
            "bannedusers",
            "users",
            "userids",
            "ids",
            "items",
            "entries",
            "result",
            "results",
            "state",
            "events",
            "chunk");

    private final JsonParser parser;
    private final JsonEntries entries;
    private final RawRows rows;
    private int count;

    private JsonLists(JsonParser parser, @Nullable String idField, RawRows rows) {
        this.parser = parser;
        this.entries = new JsonEntries(idField, rows);
        this.rows = rows;
    }

    static BanList.Format read(String text, @Nullable String idField, RawRows rows) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            return new JsonLists(parser, idField, rows).readAll();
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
                listed |= readEntry(true);
            }
        }
        return listed ? BanList.Format.JSON : BanList.Format.JSONL;
    }

    private void readArray() throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readEntry(false);
        }
    }

    /** Returns true if the value was no entry, but an object around the list. */
    private boolean readEntry(boolean outermost) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            RawRows.Place place = new RawRows.Place(line, ++count);
            if (parser.hasToken(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric()) {
                rows.addTyped(place, parser.getText(), null, "");
            } else {
                parser.skipChildren();
                rows.refuse(place, Skip.INVALID_ROW, "It is neither an id nor an object.");
            }
            return false;
        }
        JsonFields fields = new JsonFields();
        int before = count;
        boolean holdsList = readFields(null, fields, outermost);
        if (holdsList && JsonEntries.namesUser(fields.values())) {
            if (count > before) {
                throw Reason.INVALID_FILE.because("The object in line " + line
                        + " has both a user's id and a list, so either could be meant. Remove one of them.");
            }
            holdsList = false;
        }
        if (!holdsList) {
            entries.read(new RawRows.Place(line, ++count), fields);
        }
        return holdsList;
    }

    /** An end that is no scalar becomes "?", so that it is not taken for none. */
    private boolean readFields(@Nullable String parent, JsonFields fields, boolean outermost) throws IOException {
        boolean holdsList = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = Text.cut(parser.currentName(), Limits.NAME_CHARACTERS);
            String key = Heading.key(name);
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_ARRAY && outermost && LISTS.contains(key)) {
                readArray();
                holdsList = true;
            } else if (value == JsonToken.START_OBJECT && parent == null && Heading.of(key) != Heading.END) {
                readFields(name, fields, false);
            } else {
                if (value != JsonToken.VALUE_NULL && !(value.isStructStart() && Heading.of(key) != Heading.END)) {
                    fields.put(
                            parent == null ? List.of(name) : List.of(parent, name),
                            value.isStructStart() ? "?" : parser.getText());
                }
                parser.skipChildren();
            }
        }
        return holdsList;
    }
}
