package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.moderation.download.Formulas;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a CSV file or of a sheet. Neither gives it blank lines. */
final class Tables {
    private Tables() {}

    enum Source {
        CSV,
        SHEET,
        /** Gatehouse's own export, in which no cell is padded, and "None" is a reason like any other. */
        EXPORT
    }

    static void read(List<Line> head, Iterator<Line> rest, @Nullable String idColumn, Source source, RawRows rows) {
        Header header = Header.find(head, idColumn)
                .map(line -> Header.of(line, idColumn))
                .orElse(null);
        Consumer<Line> reader;
        if (header == null) {
            int column = columnWithoutHeader(head, idColumn);
            boolean headed = IdCells.startsWithHeading(head.stream()
                    .map(line -> IdCells.tidy(line.cell(Math.max(0, column))))
                    .toList());
            reader = line -> {
                if (headed && line.number() == head.get(0).number()) {
                    rows.refuseHeading(line.number());
                } else {
                    readWithoutHeader(line, column, rows);
                }
            };
        } else {

            reader = line -> {
                if (line.number() > header.line().number()) {
                    requireNoUnnamedEnd(
                            line,
                            header,
                            line.number() <= head.get(head.size() - 1).number(),
                            rows.now());
                    read(line, header, source, rows);
                }
            };
        }
        head.forEach(reader);
        rest.forEachRemaining(reader);
    }

    static ApiException needsHeader() {
        return Reason.INVALID_FILE.because(
                "The file has several columns, but no header with \"User ID\". Add one, such as \"User ID,Reason,Expires\". To take only the ids and ban for good, send their column's heading as id_column, or its number if it has none.");
    }

    private static void read(Line line, Header header, Source source, RawRows rows) {
        RawRows.Place place = new RawRows.Place(line.number());
        String id = Formulas.unguard(line.cell(header.id()));
        String reason = Formulas.unguard(line.cell(header.reason()));
        String end = line.cell(header.end());
        if (source != Source.SHEET && line.width() > header.line().cells().size() && !line.isComment()) {
            // A rounded id may have a decimal comma, which parts it into two cells.
            IdCells.damage(id + "," + line.cell(header.id() + 1))
                    .ifPresentOrElse(
                            problem -> rows.refuse(place, Skip.MALFORMED_ID, problem),
                            () -> rows.refuse(
                                    place,
                                    Skip.INVALID_ROW,
                                    "The row has more cells than the header. Put quotes around a reason that holds the separator."));
        } else if (source == Source.EXPORT) {
            rows.addExact(place, id, reason, end);
        } else if (!isRemark(line, header) && !id.equals(header.line().cell(header.id()))) {
            // Bots that are written in Python print a missing reason as None.
            rows.addTyped(place, id, Text.trim(reason).equalsIgnoreCase("None") ? null : Text.trim(reason), end);
            header.possibleReasons().forEach(column -> rows.passOver(place, column + 1, line.cell(column)));
        }
    }

    /** A first cell that starts with # may also be an id, a name, or a row's number. */
    private static boolean isRemark(Line line, Header header) {
        return line.isComment()
                && (header.id() == 0
                        ? line.width() == 1 || IdCells.hasSpace(line.cell(0))
                        : line.cell(header.id()).isBlank());
    }

    private static void readWithoutHeader(Line line, int column, RawRows rows) {
        if (line.isComment()) {
            return;
        }
        if (column < 0 && line.width() > 1) {
            throw needsHeader();
        }
        rows.addTyped(new RawRows.Place(line.number()), line.cell(Math.max(0, column)), null, "");
    }

    private static int columnWithoutHeader(List<Line> head, @Nullable String idColumn) {
        if (idColumn == null) {
            return -1;
        }
        if (!Header.isNumber(idColumn) || head.stream().allMatch(line -> line.width() < Integer.parseInt(idColumn))) {
            throw ApiException.invalidField("id_column", "names no column of the file");
        }
        return Integer.parseInt(idColumn) - 1;
    }

    /**
     * Passing over a column of ends whose heading is not known would make their bans permanent. A bare number counts only in the first lines,
     * because further down the rows' own numbers look like dates.
     */
    private static void requireNoUnnamedEnd(Line line, Header header, boolean isEarly, Instant now) {
        for (int column = 0; header.end() < 0 && column < Math.min(line.width(), Line.MAX_COLUMNS); column++) {
            String cell = line.cell(column);
            if (column != header.id() && column != header.reason()) {
                Heading.requireNoEnd(header.line().cell(column), cell, line.number(), now);
                if (isEarly && Ends.isFutureSerial(cell, now)) {
                    throw Heading.unnamedEnd(header.line().cell(column), line.number());
                }
            }
        }
    }
}
