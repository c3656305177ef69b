package dev.gatehouse.gateway.fields;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.gatehouse.contract.Limits;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads the fields of a JSON body without building a tree of it. It reads all the JSON that a service does. */
final class JsonFields {
    // Names are not kept in a table, which a body with very many of them would fill.
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_DEPTH)
                    .build())
            .build();

    private final JsonParser json;
    private final Consumer<SentField> onField;

    private JsonFields(JsonParser json, Consumer<SentField> onField) {
        this.json = json;
        this.onField = onField;
    }

    /** Returns false if the text is no JSON object. The fields before the fault have been passed on by then. */
    static boolean read(String text, KnownFields known, Consumer<SentField> onField) {
        try (JsonParser json = JSON.createParser(text)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return false;
            }
            new JsonFields(json, onField).readObject(known, "");
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    private void readObject(KnownFields place, String prefix) throws IOException {
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                SentField sent = new SentField(place, prefix, name, json.getText());
                KnownFields.Field known = place.find(name);
                if (known != null && known.inner() != null) {
                    readValue(known.inner(), prefix + known.name());
                } else {
                    json.skipChildren();
                }
                onField.accept(sent);
            }
        }
    }

    private void readValue(KnownFields place, String path) throws IOException {
        if (json.hasToken(JsonToken.START_OBJECT)) {
            readObject(place, path + ".");
        } else if (json.hasToken(JsonToken.START_ARRAY)) {
            for (int i = 0; json.nextToken() != JsonToken.END_ARRAY; i++) {
                readValue(place, path + "[" + i + "]");
            }
        }
    }
}
