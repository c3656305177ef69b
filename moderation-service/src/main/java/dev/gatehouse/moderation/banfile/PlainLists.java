package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.Reason;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ids of a file that has nothing else, parted by line breaks or commas. Each id becomes a line of one cell. */
final class PlainLists extends Lines {
    /* The commas in 5,39E+17 and in "539,081" are a spreadsheet's, and part nothing. */
    private static final Pattern ITEM =
            Pattern.compile(" ?\"?\\d,\\d{1,20}[eE]\\+\\d+\"?| ?\"\\d{1,3}(?:,\\d{3}){1,10}\"|[^,;\\t]+");
    private static final Pattern COMMENT = Pattern.compile("^\\s*+(#(?!N/A|[A-Z/0]+[!?])|//)|\\s#");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[./-]\\d\\d?[./-]\\d");
    private static final Pattern JSON = Pattern.compile("(?m)[\\[{] *+([\"{]|$)|\\[\\d++[,\\]] *+(\\d|$)");

    private final Iterator<String> lines;
    private Iterator<String> items = Collections.emptyIterator();
    private int number;

    PlainLists(String text) {
        lines = text.lines().iterator();
    }

    @Override
    @Nullable
    Line read() {
        while (!items.hasNext() && lines.hasNext()) {
            number++;
            items = items(lines.next()).iterator();
        }
        return items.hasNext() ? new Line(number, List.of(items.next())) : null;
    }

    static void requireNoJson(String text) {
        if (text.lines().anyMatch(line -> JSON.matcher(withoutComment(line)).find())) {
            throw Reason.INVALID_FILE.because(
                    "The file has JSON after other text. Remove all that stands before or after the JSON.");
        }
    }

    /** Whether the file has several columns. Read as a list, its reasons or ends would be banned as if they were users. */
    static boolean isTable(String text) {
        IntSummaryStatistics widths = new IntSummaryStatistics();
        for (Iterator<String> lines = text.lines().iterator();
                lines.hasNext() && widths.getCount() < Limits.IMPORT_ROWS; ) {
            List<String> items = items(lines.next()).limit(Line.HEAD).toList();
            if (items.stream().skip(1).anyMatch(item -> differs(items.get(0), item))) {
                return true;
            }
            if (!items.isEmpty()) {
                widths.accept(items.size());
            }
        }
        return widths.getCount() > 1
                && widths.getMin() > 1
                && widths.getMin() == widths.getMax()
                && widths.getMax() < Line.HEAD;
    }

    private static boolean differs(String first, String later) {
        return IdCells.hasSpace(later)
                || DATE.matcher(later).lookingAt()
                || (IdCells.looksLikeId(first) && !IdCells.looksLikeId(later));
    }

    private static Stream<String> items(String line) {
        return line.isBlank()
                ? Stream.empty()
                : ITEM.matcher(withoutComment(line))
                        .results()
                        .map(item -> unquoted(IdCells.tidy(item.group())))
                        .filter(item -> !item.isEmpty());
    }

    private static String withoutComment(String line) {
        Matcher comment = COMMENT.matcher(line);
        return comment.find() ? line.substring(0, comment.start()) : line;
    }

    private static String unquoted(String item) {
        boolean quoted = item.length() > 1
                && (item.startsWith("\"") || item.startsWith("'"))
                && item.endsWith(item.substring(0, 1));
        return quoted ? IdCells.tidy(item.substring(1, item.length() - 1)) : item;
    }
}
