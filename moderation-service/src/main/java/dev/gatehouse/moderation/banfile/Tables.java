package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.error.FileColumn.Use;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.moderation.download.Formulas;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Reads the lines of a CSV file, of a sheet or of a plain list. None of them gives it blank lines. */
final class Tables {
    private static final int FIRST_HEADINGS = 5;
    private static final Line NO_HEADER = new Line(0, List.of());

    private final List<Column> columns = new ArrayList<>();
    private final Line header;
    private final Source source;
    private final RawRows rows;
    private int idAt = -1;
    private int otherLines;
    private boolean isAfterTitle;
    private boolean hasRows;

    enum Source {
        CSV,
        SHEET,
        /** One id in each line, and no header. */
        LIST,
        /** Gatehouse's own export, in which no cell is padded, and "None" is a reason like any other. */
        EXPORT
    }

    private Tables(Line header, Source source, RawRows rows) {
        this.header = header;
        this.source = source;
        this.rows = rows;
    }

    static void read(Iterator<Line> lines, Source source, RawRows rows) {
        Choices choices = rows.columns().choices();
        List<Line> head = Line.head(lines);
        Line header = switch (source) {
            case LIST -> NO_HEADER;
            case EXPORT -> head.get(0);
            case CSV, SHEET ->
                Header.find(head, choices)
                        .or(() -> Header.unknown(head, choices))
                        .orElse(NO_HEADER);
        };
        Tables table = new Tables(header, source, rows);
        int headerAt = head.indexOf(header);
        table.widenTo(header.width());
        head.subList(0, Math.max(0, headerAt)).forEach(table::readAboveHeader);
        table.readHead(head.subList(headerAt + 1, head.size()));
        lines.forEachRemaining(table::read);
    }

    /** A title is passed over, but a ban must not get lost without a word. */
    private void readAboveHeader(Line line) {
        String id = IdCells.tidy(line.cell(idAt));
        if (!line.isComment()
                && line.width() >= Math.min(2, header.width())
                && IdCells.looksLikeId(id)
                && !IdCells.hasSpace(id)) {
            rows.refuse(
                    new RawRows.Place(line.number()),
                    Skip.INVALID_ROW,
                    "The row stands above the header. If it is a ban, move it below.");
        }
    }

    private void readHead(List<Line> lines) {
        if (header.width() > 0) {
            lines.forEach(this::read);
            return;
        }
        List<Line> bans = lines.stream().filter(line -> !line.isComment()).toList();
        int width = bans.stream().mapToInt(Line::width).max().orElse(1);
        addColumn(width == 1 ? Heading.ID : Heading.OTHER);
        widenTo(width);
        boolean headed = IdCells.startsWithHeading(
                bans.stream().map(line -> IdCells.tidy(line.cell(idAt))).toList());
        if (headed) {
            rows.refuse(
                    new RawRows.Place(bans.get(0).number()),
                    Skip.MALFORMED_ID,
                    "This word stands above nothing but numbers, so it was taken for a heading. If it is an id, put \"ID\" above it.");
        }
        lines.stream().filter(line -> !headed || !line.equals(bans.get(0))).forEach(this::read);
    }

    private void read(Line line) {
        boolean isNoBan = source != Source.EXPORT && isNoBan(line);
        isAfterTitle = header.width() > 1 && line.couldBeTitle();
        if (isNoBan) {
            RawRows.requireWithinLimit(++otherLines);
            return;
        }
        if (hasRows
                && source != Source.EXPORT
                && line.couldBeTitle()
                && line.cell(0).endsWith(":")) {
            throw Reason.INVALID_FILE.because("Line " + line.number()
                    + " is the title of a second list. If that lists bans too, remove its title.");
        }
        hasRows = true;
        RawRows.Place place = new RawRows.Place(line.number());
        if (source != Source.SHEET
                && header.width() > 0
                && line.width() > header.cells().size()) {
            // A rounded id may have a decimal comma, which parts it into two cells.
            IdCells.damage(line.cell(idAt) + "," + line.cell(idAt + 1))
                    .ifPresentOrElse(
                            problem -> rows.refuse(place, Skip.MALFORMED_ID, problem),
                            () -> rows.refuse(
                                    place,
                                    Skip.INVALID_ROW,
                                    "The row has more cells than the header. Put quotes around a reason that holds the separator."));
            return;
        }
        widenTo(line.width());
        Map<Use, String> row = new EnumMap<>(Use.class);
        for (int i = 0; i < Math.min(columns.size(), line.cells().size()); i++) {
            columns.get(i).read(line.cell(i), row);
        }
        String id = Formulas.unguard(row.getOrDefault(Use.ID, ""));
        String reason = Formulas.unguard(row.getOrDefault(Use.REASON, ""));
        String end = Formulas.unguard(row.getOrDefault(Use.END, ""));
        if (source == Source.EXPORT) {
            rows.addExact(place, id, reason, end);
        } else {
            // Bots that are written in Python print a missing reason as None.
            rows.addTyped(place, id, Text.trim(reason).equalsIgnoreCase("None") ? "" : Text.trim(reason), end);
        }
    }

    /** Whether the line is a rule, the header again, or a remark. A first cell that starts with # may also be an id or a name. */
    private boolean isNoBan(Line line) {
        String id = line.cell(idAt);
        if (line.isRule() || repeatsHeader(line, id)) {
            return true;
        }
        return line.isComment() && (idAt == 0 ? line.width() == 1 || IdCells.hasSpace(id) : id.isBlank());
    }

    /** Throws at the header of another table, whose rows would be read under the wrong headings. */
    private boolean repeatsHeader(Line line, String id) {
        if (header.width() == 0 || id.isEmpty() || !(id.equals(header.cell(idAt)) || namesIds(line, id))) {
            return false;
        }
        if (!keys(line).equals(keys(header))) {
            throw Reason.INVALID_FILE.because("Line " + line.number()
                    + " is the header of a table with other columns. Import each table as a file of its own.");
        }
        // The title could be "Unbanned".
        if (isAfterTitle) {
            throw Reason.INVALID_FILE.because(
                    "Line " + line.number()
                            + " is the header of a second table, under a title. If that lists bans too, remove its title and header.");
        }
        return true;
    }

    /** A user may be called "admin" or "uid", so it takes two headings to make a header. */
    private static boolean namesIds(Line line, String id) {
        if (IdCells.looksLikeId(id) || Heading.ofWhole(id) == Heading.OTHER) {
            return false;
        }
        List<Heading> known = line.cells().stream()
                .limit(FIRST_HEADINGS)
                .map(Heading::ofWhole)
                .filter(heading -> heading != Heading.OTHER)
                .toList();
        return known.size() > 1 && known.stream().anyMatch(heading -> heading.use() == Use.ID);
    }

    private static List<String> keys(Line line) {
        return line.cells().stream().limit(line.width()).map(Heading::key).toList();
    }

    private void widenTo(int width) {
        while (columns.size() < width) {
            addColumn(Heading.of(header.cell(columns.size())));
        }
    }

    private void addColumn(Heading meaning) {
        Column column = rows.columns().add(header.cell(columns.size()), columns.size() + 1L, meaning);
        if (idAt < 0 && column.use() == Use.ID) {
            idAt = columns.size();
        }
        columns.add(column);
    }
}
