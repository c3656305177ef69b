package dev.gatehouse.contract.text;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rules for users' text. Lengths are in code points. */
public final class Text {
    private static final Pattern DISRUPTIVE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");
    /* Spaces, format characters, marks with nothing to sit on, the Hangul fillers, the blank Braille cell and the null notehead. */
    private static final Pattern VISIBLE = Pattern.compile(
            "[^\\p{Z}\\p{Cc}\\p{Cf}\\p{Mn}\\u115F\\u1160\\u3164\\uFFA0\\u2800\\u2065\\uFFF0-\\uFFF8\\x{1D159}\\x{E0000}-\\x{E0FFF}]");

    private Text() {}

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Whether the text has at most that many code points. A very long text is rejected without being scanned. */
    public static boolean isWithin(String text, int characters) {
        return text.length() <= 2 * characters && length(text) <= characters;
    }

    public static String cut(String text, int characters) {
        return isWithin(text, characters) ? text : text.substring(0, text.offsetByCodePoints(0, characters));
    }

    /** Removes leading and trailing spaces. Unlike {@link String#strip}, this also removes no-break spaces. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Whether the text has a control character, a line break or a bidi override, any of which disturbs the text around it. */
    public static boolean isDisruptive(String text) {
        return DISRUPTIVE.matcher(text).find();
    }

    public static boolean showsNothing(String text) {
        return !VISIBLE.matcher(text).find();
    }

    /** Makes a name that cannot be refused, such as a token's, safe to show. Returns null if nothing of it would show. */
    public static @Nullable String showablePart(@Nullable String name) {
        return name == null || showsNothing(name)
                ? null
                : trim(DISRUPTIVE.matcher(name).replaceAll(""));
    }

    public static String requireStorable(String text) {
        // Every id of every request passes through here, and a loop is several times faster than a stream.
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            if (!isStorable(text.codePointAt(i))) {
                throw new InvalidValue("must not contain NUL or a lone surrogate");
            }
        }
        return text;
    }

    /** Removes NULs and lone surrogates, which PostgreSQL cannot store. Use it where the text cannot be refused. */
    public static String storablePart(String text) {
        int[] kept = text.codePoints().filter(Text::isStorable).toArray();
        return new String(kept, 0, kept.length);
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private static boolean isStorable(int codePoint) {
        return codePoint != 0 && Character.getType(codePoint) != Character.SURROGATE;
    }
}
