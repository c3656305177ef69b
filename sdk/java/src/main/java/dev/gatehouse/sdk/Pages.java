package dev.gatehouse.sdk;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks a list or a search, and fetches each page when it is needed. */
public final class Pages {
    private Pages() {}

    /**
     * Returns the items of all pages. The first cursor is {@code ""}.
     *
     * <pre>{@code
     * Pages.of(cursor -> gatehouse.bans().listBans(wid, new ListBansRequest().cursor(cursor)), BanPage::getBans, BanPage::getNextCursor)
     * }</pre>
     */
    public static <P, T> Iterable<T> of(
            Function<String, P> fetch, Function<P, List<T>> items, Function<P, @Nullable String> nextCursor) {
        return () -> new Iterator<>() {
            private Iterator<T> page = Collections.emptyIterator();
            private @Nullable String cursor = "";

            @Override
            public boolean hasNext() {
                while (!page.hasNext() && cursor != null) {
                    P fetched = fetch.apply(cursor);
                    String next = requireNonNullElse(nextCursor.apply(fetched), "");
                    if (!next.isEmpty() && next.equals(cursor)) {
                        throw new IllegalStateException("The same page came twice. Pass the cursor on in the request.");
                    }
                    page = items.apply(fetched).iterator();
                    cursor = next.isEmpty() ? null : next;
                }
                return page.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return page.next();
            }
        };
    }
}
