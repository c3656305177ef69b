package dev.gatehouse.workspace.search;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.runtime.input.Fields;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a caller typed into a search. It matches the start of a key in {@link SearchKeys}, or a whole id.
 *
 * @param addresses whether it may match an e-mail address
 */
public record SearchQuery(String text, boolean addresses) {
    /** Returns empty for an absent or blank query, which matches everyone. */
    public static Optional<SearchQuery> parse(@Nullable String query) {
        String text = Fields.atMost("query", Text.trim(requireNonNullElse(query, "")), Limits.RAW_TEXT_CHARACTERS);
        return text.isEmpty() ? Optional.empty() : Optional.of(new SearchQuery(text, false));
    }

    public SearchQuery matchingAddresses(boolean allowed) {
        return new SearchQuery(text, allowed);
    }

    /** Returns the patterns for {@code keys LIKE ANY (?)}. */
    public List<String> patterns() {
        return prefixes().stream()
                .map(prefix -> "%\n" + prefix.replaceAll("[\\\\%_]", "\\\\$0") + "%")
                .toList();
    }

    /** Returns the starts of the keys that match. A query that folds to nothing has none. */
    List<String> prefixes() {
        String name = SearchKeys.name(text);
        if (name.isEmpty()) {
            return List.of();
        }
        return addresses ? List.of(name, SearchKeys.ADDRESS + SearchKeys.address(text)) : List.of(name);
    }
}
