package dev.gatehouse.gateway.fields;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the fields of a query, or of a form that is encoded like one. */
final class EncodedFields {
    private static final Pattern PAIR = Pattern.compile("[^&]+");

    private EncodedFields() {}

    /** Leaves out {@code name=}, which is how clients write null. A name without {@code =} is a flag that is set. */
    static void read(String text, KnownFields known, Consumer<SentField> onField) {
        for (Matcher pairs = PAIR.matcher(text); pairs.find(); ) {
            String[] pair = pairs.group().split("=", 2);
            String value = pair.length == 1 ? "true" : pair[1];
            if (!value.isEmpty()) {
                onField.accept(new SentField(known, "", decode(pair[0]), value));
            }
        }
    }

    private static String decode(String name) {
        try {
            return URLDecoder.decode(name, UTF_8);
        } catch (IllegalArgumentException malformed) {
            return name;
        }
    }
}
