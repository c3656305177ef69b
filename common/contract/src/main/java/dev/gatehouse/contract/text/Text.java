package dev.gatehouse.contract.text;

/** Rules for users' text. Lengths are in code points. */
public final class Text {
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
