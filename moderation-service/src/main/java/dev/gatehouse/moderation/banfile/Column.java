package dev.gatehouse.moderation.banfile;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.FileColumn;
import dev.gatehouse.contract.error.FileColumn.Use;
import dev.gatehouse.contract.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One column or JSON field of the file that is being read. */
final class Column {
    private final String heading;
    private final @Nullable Long number;
    private final Use use;
    private @Nullable String sample;

    Column(String heading, @Nullable Long number, Use use) {
        this.heading = shown(heading);
        this.number = number;
        this.use = use;
    }

    Use use() {
        return use;
    }

    boolean holdsAnything() {
        return sample != null;
    }

    /** Puts one of this column's cells into its row. */
    void read(String cell, Map<Use, String> row) {
        note(cell);
        if (!cell.isBlank()) {
            row.put(use, cell);
        }
    }

    void note(String cell) {
        if (sample == null && !cell.isEmpty() && !Text.showsNothing(cell)) {
            sample = shown(cell);
        }
    }

    FileColumn view() {
        return new FileColumn(heading, number, sample, use);
    }

    /** Names the column in a message. */
    String name() {
        return heading.isEmpty() && number != null ? "column " + number : "\"" + heading + "\"";
    }

    private static String shown(String text) {
        return Text.storablePart(Text.cut(Text.trim(text), Limits.NAME_CHARACTERS));
    }
}
