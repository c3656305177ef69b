package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.FileColumn.Use;
import dev.gatehouse.contract.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column's heading, or a JSON field's name, says that it holds. The cells have no say in that. */
enum Heading {
    /** It may also be the row's own number. */
    BARE_ID(Use.ID, "id|\\$key"),
    ID(
            Use.ID,
            "((banned)?(user|member|account|player)|discord(user)?|telegram|twitch|target|banned)?(id|uuid)s?|uid|accountaddress"),
    REASON(Use.REASON, "(ban)?reasons?|reasonforban|why"),
    END(
            Use.END,
            "((ban)?(expires?|expiry|expiration|ends?)|(banned|valid)?until|unban(ned)?(?=at|on|date|time))(at|on|date|time|datetime|timestamp)?(utc|gmt)?"),
    /** It could hold names or ids. */
    PERSON(Use.IGNORED, "(banned)?(user|member|account|player|target)s?"),
    NAME(
            Use.IGNORED,
            "(user|member|account|player|discord|display|screen|global|first|last|full|nick)?(names?|logins?|tag)|nick|handles?|e?mails?(address)?"),
    AUTHOR(
            Use.IGNORED,
            "((banned|created|issued|added)by|mod|moderator|admin|author|staff)(id|uuid|name|login|tag)?|source"),
    /** "Ban time" is not among these, since it often holds a length. */
    CREATED(
            Use.IGNORED,
            "(created|creation|issued|added|ban(ned)?(?=at|on|date|timestamp))(at|on|date|time|timestamp)?(utc|gmt)?|(date|time)(banned|created|added|ofban)|timestamp"),
    /** A row's own number, and the rest of what Discord, Twitch, Telegram and Mastodon export about a user. */
    HARMLESS(
            Use.IGNORED,
            "#|banid|guild(id)?|broadcasterid|discriminator|(default|display)?avatar(url|decoration|decorationdata)?|banner(color)?|(hex)?accentcolor|(public)?flags"
                    + "|(is)?bot|system|clan|primaryguild|collectibles|displaynamestyles|premiumtype|ispremium|languagecode|hidenotifications"),
    OTHER(Use.UNKNOWN, "");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}$]");
    /* Without their punctuation, the id @user:id, the JSON "ids": and the array ids.* would spell headings. */
    private static final Pattern NO_HEADING = Pattern.compile("[@|]|\":|\\.\\*$");

    private final Use use;
    private final Pattern names;

    Heading(Use use, String names) {
        this.use = use;
        this.names = Pattern.compile(names);
    }

    Use use() {
        return use;
    }

    /** In a path, {@code user.name} means what {@code name} does, and whatever is inside a harmless field is harmless. */
    static Heading of(String text) {
        String name = Text.cut(text, Limits.NAME_CHARACTERS);
        Heading whole = ofWhole(name);
        int dot = name.indexOf('.');
        // "Mod. action" is an abbreviation, and no path.
        if (whole != OTHER || dot < 0 || name.startsWith(". ", dot)) {
            return whole;
        }
        Heading parent = of(name.substring(0, dot));
        if (parent == PERSON) {
            return of(name.substring(dot + 1));
        }
        return parent.use == Use.IGNORED ? HARMLESS : OTHER;
    }

    /** Does not follow a path, which costs too much to do for every row. */
    static Heading ofWhole(String text) {
        String name = Text.cut(text, Limits.NAME_CHARACTERS);
        return NO_HEADING.matcher(name).find() ? OTHER : matching(key(name));
    }

    /** Returns the text without its case, spaces and punctuation, unless it has nothing else. */
    static String key(String text) {
        String name = Text.trim(Text.cut(text, Limits.NAME_CHARACTERS));
        String letters = PUNCTUATION.matcher(name).replaceAll("");
        return letters.isEmpty() ? name : letters.toLowerCase(Locale.ROOT);
    }

    /** Returns the key of each part of a path such as {@code user.id}. */
    static List<String> keys(String path) {
        return Stream.of(Text.cut(path, Limits.NAME_CHARACTERS).split("\\.", -1))
                .map(Heading::key)
                .toList();
    }

    private static Heading matching(String key) {
        return Stream.of(values())
                .filter(heading -> heading.names.matcher(key).matches())
                .findFirst()
                .orElse(OTHER);
    }
}
