package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's header, with the position of each column that matters, or -1. Without a column of reasons, those with an unknown heading may hold them. */
record Header(Line line, int id, int reason, int end, List<Integer> possibleReasons) {
    /** Returns the line that has the most known headings. A title above it may well hold one too. */
    static Optional<Line> find(List<Line> head, @Nullable String idColumn) {
        Line best = null;
        for (int i = 0; i < head.size(); i++) {
            Line line = head.get(i);
            int score = score(line, idColumn);
            // Further down, a line with as many headings is the same header again, after some rows.
            boolean wins = best == null
                    ? score > 0
                    : score > score(best, idColumn) || (score == score(best, idColumn) && best.equals(head.get(i - 1)));
            if (wins && couldBeHeader(line, head.subList(0, i), idColumn)) {
                best = line;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Throws if the line leaves any doubt about which column is which. */
    static Header of(Line line, @Nullable String idColumn) {
        int id = idColumn == null ? soleId(line) : chosen(line, idColumn);
        List<Integer> ends = columns(line, Heading.END);
        if (ends.size() > 1) {
            throw Reason.INVALID_FILE.because(
                    "Each of " + names(line, ends) + " could be the end. Rename or remove all but one.");
        }
        List<Integer> lengths = columns(line, Heading.LENGTH);
        if (ends.isEmpty() && !lengths.isEmpty()) {
            throw Heading.lengthWithoutEnd(line.cell(lengths.get(0)));
        }
        int reason = first(columns(line, Heading.REASON));
        List<Integer> possibleReasons = columns(line, Heading.OTHER).stream()
                .filter(column -> reason < 0 && column != id)
                .toList();
        return new Header(line, id, reason, first(ends), possibleReasons);
    }

    static boolean isNumber(@Nullable String idColumn) {
        return idColumn != null && idColumn.matches("[1-9]\\d?");
    }

    private static int score(Line line, @Nullable String idColumn) {
        int ids = columns(line, Heading.ID).size()
                + (isNumber(idColumn)
                        ? 0
                        : columns(line, cell -> isNamed(cell, idColumn)).size());
        return 2 * ids
                + Stream.of(Heading.PERSON, Heading.REASON, Heading.END)
                        .mapToInt(heading -> columns(line, heading).size())
                        .sum();
    }

    /** A remark may mention ids, and a user in a plain list may be called "uid" or "player". */
    private static boolean couldBeHeader(Line line, List<Line> above, @Nullable String idColumn) {
        if (line.isComment() && !IdCells.tidy(line.cell(0)).equals("#")) {
            return line.width() > 1 && columns(line, Heading.OTHER).isEmpty();
        }
        long wordsAbove = above.stream()
                .filter(title -> !title.isComment() && !IdCells.hasSpace(IdCells.tidy(title.cell(0))))
                .count();
        boolean namesIds = score(line, idColumn) > 1;
        return (namesIds && line.width() > 1) || wordsAbove <= (namesIds ? 1 : 0);
    }

    private static int soleId(Line line) {
        List<Integer> ids = columns(line, Heading.ID);
        if (ids.size() > 1) {
            throw Reason.INVALID_FILE.because(
                    "Each of " + names(line, ids) + " could be the user's id. Name one in id_column.");
        }
        if (ids.isEmpty()) {
            throw Reason.INVALID_FILE.because("No column in line " + line.number()
                    + " is called \"User ID\" or \"ID\". Name the one with the ids in id_column: " + all(line) + ".");
        }
        return ids.get(0);
    }

    private static int chosen(Line line, String idColumn) {
        List<Integer> exact = columns(line, cell -> Text.trim(cell).equals(idColumn));
        List<Integer> named = exact.isEmpty() ? columns(line, cell -> isNamed(cell, idColumn)) : exact;
        if (named.size() == 1) {
            return named.get(0);
        }
        if (isNumber(idColumn) && Integer.parseInt(idColumn) <= line.width()) {
            return Integer.parseInt(idColumn) - 1;
        }
        throw ApiException.invalidField(
                "id_column", "must be the name or the number of one of these columns: " + all(line));
    }

    private static boolean isNamed(String cell, @Nullable String idColumn) {
        return idColumn != null
                && !Heading.key(idColumn).isEmpty()
                && Heading.key(cell).equals(Heading.key(idColumn));
    }

    private static List<Integer> columns(Line line, Heading heading) {
        // An id such as @user:id or id@x has letters that spell a heading once its punctuation is dropped.
        return columns(line, cell -> !cell.contains("@") && !cell.contains("|") && Heading.of(cell) == heading);
    }

    private static List<Integer> columns(Line line, Predicate<String> wanted) {
        return IntStream.range(0, Math.min(line.width(), Line.MAX_COLUMNS))
                .filter(column -> wanted.test(line.cell(column)))
                .boxed()
                .toList();
    }

    private static int first(List<Integer> columns) {
        return columns.isEmpty() ? -1 : columns.get(0);
    }

    private static String all(Line line) {
        return names(line, columns(line, cell -> !cell.isBlank()));
    }

    private static String names(Line line, List<Integer> columns) {
        return columns.stream()
                .limit(Line.HEAD)
                .map(line::cell)
                .map(Heading::quoted)
                .collect(Collectors.joining(", "));
    }
}
