package dev.gatehouse.kit.data;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.paging.Page;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a page of a user's export.
 *
 * @param viewer who gets the export, which is the user or a platform admin
 * @param section null for the first page of every section
 */
public record ExportQuery(
        UserId userId,
        UserId viewer,
        @Nullable String section,
        @Nullable String cursor) {
    public static final int ROWS = 1000;

    private static final int ULID_LENGTH = 26;

    /** Returns the key of the last row of the page before, or "". */
    public String after() {
        return requireNonNullElse(cursor, "");
    }

    /** Returns the first part of a key that is a workspace's id followed by another id. */
    public String afterWorkspace() {
        return Text.cut(after(), ULID_LENGTH);
    }

    public String afterInWorkspace() {
        return after().substring(afterWorkspace().length());
    }

    /** Makes a page of up to {@link #ROWS} rows, which are in the order of their keys. */
    public static <T> Page<T> page(List<T> rows, Function<T, String> key) {
        return new Page<>(rows, rows.size() < ROWS ? null : key.apply(rows.get(rows.size() - 1)));
    }
}
