package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises what spreadsheets and copying do to an id. */
final class IdCells {
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+[eE]\\+?|[eE]\\+)\\d+");
    private static final Pattern FORMATTED_NUMBER = Pattern.compile("\\d+[.,]0+|\\d{1,3}(,\\d{3})+([.]0+)?");
    private static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+)");
    /* Two ways to keep a spreadsheet from rounding a long number, ="123" and '123, Discord's mention, <@123>, and Markdown's `123`. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"|'(\\d+)|<@!?(\\d+)>|`([^`]+)`");
    private static final Pattern MARK_OF_AN_ID = Pattern.compile("[\\d@|]");
    private static final Pattern DEBRIS = Pattern.compile("^(\\p{Punct}++$|\\p{L}++:$|~~|\\*\\*)|\"");

    private IdCells() {}

    /** Drops the spaces and invisible characters at both ends, and the marks that keep a number as text. */
    static String tidy(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        String id = cell.substring(start, end);
        Matcher kept = KEPT_AS_TEXT.matcher(id);
        return UserId.isWellFormed(id) && kept.matches() ? kept.replaceFirst("$1$2$3$4") : id;
    }

    /** Says why a cell is no id. {@code whole} is the cell with the prefix. */
    static Optional<String> problem(String id, String whole) {
        if (id.isEmpty()) {
            return Optional.of("The row has no id.");
        }
        if (!UserId.isWellFormed(whole)) {
            return Optional.of("The id is over the limit of " + Limits.ID_CHARACTERS + " characters.");
        }
        return Text.storablePart(id).equals(id)
                ? Optional.empty()
                : Optional.of("The id holds a NUL or half a character.");
    }

    /** Says what a spreadsheet has done to an id. */
    static Optional<String> damage(String id) {
        if (!UserId.isWellFormed(id)) {
            return Optional.empty();
        }
        if (ROUNDED.matcher(id).matches()) {
            return Optional.of(
                    "The id was rounded by a spreadsheet, which keeps only 15 digits of a number. Take the ids from their source again, into a column that is formatted as text.");
        }
        if (FORMATTED_NUMBER.matcher(id).matches()) {
            return Optional.of("The id was formatted as a number by a spreadsheet. Format its column as text.");
        }
        return isSheetError(id)
                ? Optional.of("The cell holds a spreadsheet's error in place of an id.")
                : Optional.empty();
    }

    static boolean isSheetError(String cell) {
        return UserId.isWellFormed(cell) && SHEET_ERROR.matcher(cell).matches();
    }

    /** Whether the first of these ids is a word above nothing but numbers, such as "Nutzer". */
    static boolean startsWithHeading(List<String> ids) {
        return ids.size() > 2
                && !ids.get(0).isEmpty()
                && ids.get(0).chars().allMatch(unit -> Character.isLetter(unit) || unit == '_')
                && ids.stream().skip(1).allMatch(id -> id.chars().allMatch(Character::isDigit));
    }

    /** Whether the text has what a plain word lacks. */
    static boolean looksLikeId(String text) {
        return MARK_OF_AN_ID.matcher(text).find();
    }

    /** Whether the text is a piece of some markup, or a title such as "Banned:". */
    static boolean isDebris(String id) {
        return DEBRIS.matcher(id).find();
    }

    static boolean hasSpace(String id) {
        return id.chars().anyMatch(unit -> Character.isWhitespace(unit) || Character.isSpaceChar(unit));
    }

    /** Only such a prefix can be told from the start of an id: {@code discord|} can, but {@code u} cannot. */
    static boolean endsWithSeparator(String prefix) {
        return prefix.endsWith("|") || prefix.endsWith(":");
    }

    private static boolean isPadding(char unit) {
        return Character.isWhitespace(unit)
                || Character.isSpaceChar(unit)
                || Character.getType(unit) == Character.FORMAT;
    }
}
