package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.moderation.download.Formulas;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a CSV file or of a sheet. Neither gives it blank lines. */
final class Tables {
    private Tables() {}

    /** {@code exact} is for Gatehouse's own export, in which no cell is padded, and "None" is a reason like any other. */
    static void read(List<Line> head, Iterator<Line> rest, @Nullable String idColumn, boolean exact, RawRows rows) {
        Header header = Header.find(head, idColumn)
                .map(line -> Header.of(line, idColumn))
                .orElse(null);
        Consumer<Line> reader;
        if (header == null) {
            int column = columnWithoutHeader(head, idColumn);
            reader = line -> readWithoutHeader(line, column, rows);
        } else {
            requireNoUnnamedEnds(header, head, rows.now());
            reader = line -> {
                if (line.number() > header.line().number()) {
                    read(line, header, exact, rows);
                }
            };
        }
        head.forEach(reader);
        rest.forEachRemaining(reader);
    }

    static ApiException needsHeader() {
        return Reason.INVALID_FILE.because(
                "The file has several columns, but no header with \"User ID\". Add one, such as \"User ID,Reason,Expires\". To take only the ids and ban for good, send their column's number as id_column.");
    }

    private static void read(Line line, Header header, boolean exact, RawRows rows) {
        RawRows.Place place = new RawRows.Place(line.number());
        String id = Formulas.unguard(line.cell(header.id()));
        String reason = Formulas.unguard(line.cell(header.reason()));
        String end = line.cell(header.end());
        if (line.width() > header.line().cells().size() && !line.isComment()) {
            rows.refuse(
                    place,
                    Skip.INVALID_ROW,
                    "The row has more cells than the header. Put quotes around a reason that holds the separator.");
        } else if (exact) {
            rows.addExact(place, id, reason, end);
        } else if (!isRemark(line, header) && !id.equals(header.line().cell(header.id()))) {
            // Bots that are written in Python print a missing reason as None.
            rows.addTyped(place, id, Text.trim(reason).equals("None") ? null : Text.trim(reason), end);
        }
    }

    /** A first cell that starts with # may also be a name, or a row's number. */
    private static boolean isRemark(Line line, Header header) {
        return line.isComment() && (header.id() == 0 || line.cell(header.id()).isBlank());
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

    /** Passing over a column of ends whose heading is not known would make every ban permanent. */
    private static void requireNoUnnamedEnds(Header header, List<Line> head, Instant now) {
        for (Line line : header.end() < 0 ? head : List.<Line>of()) {
            for (int column = 0;
                    column < line.width() && line.number() > header.line().number();
                    column++) {
                if (column != header.id()
                        && column != header.reason()
                        && Ends.anyDateIn(line.cell(column))
                                .filter(now.plus(Duration.ofDays(1))::isBefore)
                                .isPresent()) {
                    throw Reason.INVALID_FILE.because(
                            "The column " + Heading.quoted(header.line().cell(column)) + " has a future date in line "
                                    + line.number() + ". Call it \"Expires\" if it holds the ends, or else remove it.");
                }
            }
        }
    }
}
