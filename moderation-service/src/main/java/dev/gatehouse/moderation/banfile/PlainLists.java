package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a file that has nothing but ids, parted by line breaks or commas. */
final class PlainLists {
    /* The commas in 5,39E+17 and in "539,081" are a spreadsheet's, and part nothing. */
    private static final Pattern ITEM =
            Pattern.compile(" ?\"?\\d,\\d{1,20}[eE]\\+\\d+\"?| ?\"\\d{1,3}(?:,\\d{3}){1,10}\"|[^,;\\t]+");
    private static final Pattern COMMENT = Pattern.compile("^\\s*+#(?!N/A|[A-Z/0]+[!?])|\\s#");
    private static final Pattern MARK_OF_AN_ID = Pattern.compile("[\\d@|]");

    private PlainLists() {}

    static void read(String text, RawRows rows) {
        refuseTable(text);
        boolean headed = IdCells.startsWithHeading(
                text.lines().flatMap(PlainLists::items).limit(Line.HEAD).toList());
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            RawRows.Place place = new RawRows.Place(++number);
            String line = lines.next();
            if (headed && items(line).findAny().isPresent()) {
                headed = false;
                rows.refuseHeading(number);
                items(line).skip(1).forEach(id -> rows.addTyped(place, id, null, ""));
            } else {
                items(line).forEach(id -> rows.addTyped(place, id, null, ""));
            }
        }
    }

    /** In a table without a header, the reasons would be banned as if they were users. */
    private static void refuseTable(String text) {
        List<List<String>> head = text.lines()
                .map(line -> items(line).limit(Line.HEAD).toList())
                .filter(items -> !items.isEmpty())
                .limit(Limits.BATCH_SIZE)
                .toList();
        List<List<String>> parted =
                head.stream().filter(items -> items.size() > 1).toList();
        List<String> later =
                parted.stream().flatMap(items -> items.stream().skip(1)).toList();
        boolean onlyFirstAreIds = parted.stream().allMatch(items -> looksLikeId(items.get(0)))
                && later.stream().anyMatch(item -> !looksLikeId(item));
        boolean evenColumnsOfWords = parted.size() > 1
                && parted.size() == head.size()
                && parted.stream().map(List::size).distinct().count() == 1
                && later.stream().noneMatch(PlainLists::looksLikeId);
        if (onlyFirstAreIds
                || evenColumnsOfWords
                || later.stream()
                        .anyMatch(item ->
                                IdCells.hasSpace(item) || Ends.anyDateIn(item).isPresent())) {
            throw Tables.needsHeader();
        }
    }

    private static Stream<String> items(String line) {
        if (line.isBlank()) {
            return Stream.empty();
        }
        Matcher comment = COMMENT.matcher(line);
        return ITEM.matcher(comment.find() ? line.substring(0, comment.start()) : line)
                .results()
                .map(item -> unquoted(IdCells.tidy(item.group())))
                .filter(item -> !item.isEmpty());
    }

    private static String unquoted(String item) {
        boolean quoted = item.length() > 1
                && (item.startsWith("\"") || item.startsWith("'"))
                && item.endsWith(item.substring(0, 1));
        return quoted ? IdCells.tidy(item.substring(1, item.length() - 1)) : item;
    }

    private static boolean looksLikeId(String item) {
        return MARK_OF_AN_ID.matcher(item).find();
    }
}
