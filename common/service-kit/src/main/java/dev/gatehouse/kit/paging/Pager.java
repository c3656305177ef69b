package dev.gatehouse.kit.paging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.text.Text;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keyset paging over ULIDs. A cursor is the last id seen plus a checksum of that id and the list's name, so a damaged
 * cursor or one from another list is refused.
 */
public final class Pager {
    /** Sorts after every ULID. */
    public static final String ABOVE_ALL = "Z";

    private static final int ULID_LENGTH = 26;
    private static final int CHECKSUM_LENGTH = 8;

    private final String list;
    private final int size;
    private final boolean anyText;
    private final @Nullable String lastSeen;

    public Pager(String list, @Nullable String cursor, @Nullable Long limit) {
        this(list, cursor, limit, false);
    }

    private Pager(String list, @Nullable String cursor, @Nullable Long limit, boolean anyText) {
        if (limit != null && limit < 1) {
            throw ApiException.invalidField("limit", "must be at least 1");
        }
        this.list = list;
        this.anyText = anyText;
        this.size = limit == null ? Limits.DEFAULT_PAGE_SIZE : (int) Math.min(limit, Limits.PAGE_SIZE);
        this.lastSeen = cursor == null || cursor.isEmpty() ? null : decode(cursor);
    }

    /** Pages in ascending order over ids that may be any text, such as users' ids. */
    public static Pager overText(String list, @Nullable String cursor, @Nullable Long limit) {
        return new Pager(list, cursor, limit, true);
    }

    /** Returns the exclusive lower bound on ids, for a list sorted oldest first. */
    public String above() {
        return lastSeen == null ? "" : lastSeen;
    }

    /** Returns the exclusive upper bound on ids, for a list sorted newest first. */
    public String below() {
        return lastSeen == null ? ABOVE_ALL : lastSeen;
    }

    /** Returns the page size plus one. The extra row shows whether another page follows. */
    public int rowsToFetch() {
        return size + 1;
    }

    public <T> Page<T> page(List<T> fetched, Function<T, String> idOf) {
        return fetched.size() <= size
                ? new Page<>(fetched, null)
                : new Page<>(fetched.subList(0, size), encode(idOf.apply(fetched.get(size - 1))));
    }

    public <T> Page<T> page(Stretch<T> found, Function<T, String> idOf) {
        return found.stoppedAt() == null ? page(found.matches(), idOf) : shortPage(found.matches(), found.stoppedAt());
    }

    /** Returns a page that is not full, of a list that may go on after {@code lastRead}. */
    public <T> Page<T> shortPage(List<T> items, String lastRead) {
        return new Page<>(items, encode(lastRead));
    }

    private String encode(String id) {
        CRC32 checksum = new CRC32();
        checksum.update((list + id).getBytes(UTF_8));
        return (anyText ? HexFormat.of().formatHex(id.getBytes(UTF_8)) : id)
                + HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    private String decode(String cursor) {
        return (anyText ? textIn(cursor) : Ulids.parse(Text.cut(cursor, ULID_LENGTH)))
                .filter(id -> encode(id).equals(cursor))
                .orElseThrow(() -> Reason.INVALID_CURSOR.because(
                        "cursor is damaged or from another list. Send next_cursor exactly as it came."));
    }

    private static Optional<String> textIn(String cursor) {
        try {
            byte[] text = HexFormat.of().parseHex(cursor, 0, Math.max(0, cursor.length() - CHECKSUM_LENGTH));
            return Optional.of(Text.storablePart(new String(text, UTF_8)));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
