package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's header, with the position of each column that matters, or -1. */
record Header(Line line, int id, int reason, int end) {
    /** Returns the first line that names a column of ids or of people. */
    static Optional<Line> find(List<Line> head, @Nullable String idColumn) {
        Optional<Line> named = head.stream()
                .filter(line -> !columns(line, cell -> isNamed(cell, idColumn)).isEmpty() && !isNumber(idColumn))
                .findFirst();
        return named.or(() -> firstWith(head, Heading.ID))
                .or(() -> firstWith(head, Heading.REASON).filter(line -> line.width() > 1))
                .or(() -> firstWith(head.subList(0, Math.min(2, head.size())), Heading.PERSON)
                        .filter(line -> line.width() > 1 || line.equals(head.get(0))));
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
        return new Header(line, id, first(columns(line, Heading.REASON)), first(ends));
    }

    static boolean isNumber(@Nullable String idColumn) {
        return idColumn != null && idColumn.matches("[1-9]\\d?");
    }

    private static Optional<Line> firstWith(List<Line> head, Heading heading) {
        return head.stream()
                .filter(line -> !(line.isComment() && line.width() == 1)
                        && !columns(line, heading).isEmpty())
                .findFirst();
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
        return IntStream.range(0, line.width())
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
