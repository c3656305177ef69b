package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column's heading, or a JSON field's name, says that it holds. */
enum Heading {
    ID(
            "(user|member|account|discord|discorduser|telegram|twitch|player|target|banned|banneduser)?(id|uuid)s?|uid|accountaddress"),
    /** A column that could hold ids or names. */
    PERSON(
            "(banned)?(user|member|account|player)s?|(user|display|account|screen)?(name|login)s?|handles?|e?mails?(address)?"),
    REASON("(ban)?reasons?|reasonforban|why"),
    END(
            "(ban)?(expir(?!ed$).*|ends?(at|on|date|time)?(utc.*|gmt.*)?)|(banned|valid)?until.*|unban(ned)?(at|on|date|time).*"),
    /** A length, which says nothing without the ban's start. */
    LENGTH("(ban)?(duration|length)[a-z]*|days|hours|expiresin[a-z]*"),
    OTHER("");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final List<Heading> BY_PRIORITY = List.of(ID, PERSON, REASON, LENGTH, END);

    private final Pattern names;

    Heading(String names) {
        this.names = Pattern.compile(names);
    }

    static Heading of(String text) {
        String key = key(text);
        return BY_PRIORITY.stream()
                .filter(heading -> heading.names.matcher(key).matches())
                .findFirst()
                .orElse(OTHER);
    }

    /** Returns the text without its case, spaces and punctuation. */
    static String key(String text) {
        return PUNCTUATION
                .matcher(Text.cut(text, Limits.NAME_CHARACTERS))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    static ApiException lengthWithoutEnd(String name) {
        return Reason.INVALID_FILE.because(
                quoted(name)
                        + " gives a length, but not when each ban began. Give the ends as dates under \"Expires\", or remove it to ban for good.");
    }

    /** Throws if a value under an unknown name looks like a ban's end or length. Passing over it would make the ban permanent. */
    static void requireNoEnd(String name, String value, int line, Instant now) {
        if (Ends.isFuture(value, now) || Ends.isFutureUnixTime(name, value, now)) {
            throw unnamedEnd(name, line);
        }
        // A user may be called "3d".
        if (Ends.isLength(value) && of(name.substring(name.indexOf('.') + 1)) == OTHER) {
            throw lengthWithoutEnd(name);
        }
    }

    static ApiException unnamedEnd(String name, int line) {
        return Reason.INVALID_FILE.because(quoted(name) + " has a future date in line " + line
                + ". Call it \"Expires\" if it holds the ends, or else remove it.");
    }

    static String quoted(String name) {
        return "\"" + Text.storablePart(Text.cut(Text.trim(name), Limits.NAME_CHARACTERS)) + "\"";
    }
}
