package dev.gatehouse.kit.data;

import dev.gatehouse.kit.paging.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Says what a table means for a user's export and erasure. Either call {@link #noUserData}, or one method for each of the two. A service's
 * {@code FeaturesTest} fails otherwise.
 */
public final class UserData {
    private final List<Section> sections = new ArrayList<>();
    private @Nullable Consumer<ErasurePass> eraser;
    private boolean none;
    private boolean exportSettled;
    private boolean erasureSettled;

    UserData() {}

    /** A field of the export. It is an array, unless it is {@code single}. */
    public record Section(String name, boolean single, Function<ExportQuery, Page<? extends Record>> pages) {}

    /** The table holds no user's id, and no text by or about one. */
    public void noUserData() {
        none = true;
    }

    /** The pages must name nobody who blocked or reported the user, and hold no secret. */
    public UserData exportedAs(String section, Function<ExportQuery, Page<? extends Record>> pages) {
        sections.add(new Section(section, false, pages));
        return exportedElsewhere();
    }

    /** Exports one object, which is left out if the page is empty. */
    public UserData exportedAsObject(String section, Function<ExportQuery, Page<? extends Record>> page) {
        sections.add(new Section(section, true, page));
        return exportedElsewhere();
    }

    /** Another table's section shows these rows. */
    public UserData exportedElsewhere() {
        exportSettled = true;
        return this;
    }

    /** The rows are moderators' records, or copies and bookkeeping. */
    public UserData notExported() {
        return exportedElsewhere();
    }

    /** The eraser runs outside a transaction, except in {@code reconcile}. It must be idempotent, and work in batches. */
    public void erasedBy(Consumer<ErasurePass> step) {
        eraser = step;
        keptByErasure();
    }

    /** The rows hold nothing of the user but their opaque id, or follow another table's rows by themselves. */
    public void keptByErasure() {
        erasureSettled = true;
    }

    public boolean isNone() {
        return none;
    }

    public boolean isSettled() {
        return none || (exportSettled && erasureSettled);
    }

    Stream<Section> sections() {
        return sections.stream();
    }

    Stream<Consumer<ErasurePass>> erasers() {
        return Stream.ofNullable(eraser);
    }
}
