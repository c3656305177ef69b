package dev.gatehouse.moderation.banfile;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The lines of a table that are not blank. */
abstract class Lines implements Iterator<Line> {
    private @Nullable Line next;

    /** Returns the next line, blank or not, or null at the end. */
    abstract @Nullable Line read();

    @Override
    public final boolean hasNext() {
        while (next == null) {
            Line line = read();
            if (line == null) {
                return false;
            }
            next = line.width() > 0 ? line : null;
        }
        return true;
    }

    @Override
    public final Line next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Line line = requireNonNull(next);
        next = null;
        return line;
    }
}
