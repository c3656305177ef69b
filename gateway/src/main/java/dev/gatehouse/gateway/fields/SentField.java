package dev.gatehouse.gateway.fields;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.Text;

/**
 * A field that a request has, with a value other than null.
 *
 * @param place what the document lists where this field stands
 * @param prefix the way to that place, such as {@code members[3].}, or "" at the top
 * @param value a scalar's text. Any other value has some text that is not blank
 */
record SentField(KnownFields place, String prefix, String name, String value) {
    boolean isKnown() {
        return place.find(name) != null;
    }

    /** Returns the start of the name, which is short enough for a pattern, an edit distance or a message. */
    String shortName() {
        return Text.storablePart(Text.cut(name, Limits.NAME_CHARACTERS));
    }

    String label() {
        return prefix + (Text.showsNothing(shortName()) ? '"' + shortName() + '"' : shortName());
    }
}
