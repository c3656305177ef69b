package dev.gatehouse.moderation.banfile;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** One record of a CSV file or one row of a sheet. {@code width} counts its cells up to the last that is not blank. */
record Line(int number, List<String> cells, int width) {
    /** A header is looked for among this many lines that are not blank. */
    static final int HEAD = 20;

    private static final Pattern RULE = Pattern.compile("[-=:+ ]*+");

    Line(int number, List<String> cells) {
        this(number, cells, widthOf(cells));
    }

    /** Returns "" for a column that the line does not reach, and for -1. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    private static int widthOf(List<String> cells) {
        int width = cells.size();
        while (width > 0
                && (cells.get(width - 1).isEmpty()
                        || IdCells.tidy(cells.get(width - 1)).isEmpty())) {
            width--;
        }
        return width;
    }

    /** Whether the line is only drawn, like the one under the header of a Markdown table. */
    boolean isRule() {
        return width > 0 && cells.stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    boolean couldBeTitle() {
        String first = IdCells.tidy(cell(0));
        return width == 1 && (IdCells.hasSpace(first) || !IdCells.looksLikeId(first));
    }

    boolean isComment() {
        String first = IdCells.tidy(cell(0));
        return first.startsWith("#") && !IdCells.isSheetError(first);
    }

    /** Reads the lines in which a header is looked for. */
    static List<Line> head(Iterator<Line> lines) {
        List<Line> head = new ArrayList<>();
        while (head.size() < HEAD && lines.hasNext()) {
            head.add(lines.next());
        }
        return head;
    }
}
