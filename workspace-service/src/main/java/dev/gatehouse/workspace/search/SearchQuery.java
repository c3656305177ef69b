package dev.gatehouse.workspace.search;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.text.Text;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.runtime.input.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a caller typed into a search. It matches a whole id, or the keys in {@link SearchKeys} if each of its words is the
 * start of one of them.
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

    /**
     * Adds the condition that a row matches.
     *
     * @param isId a condition with one parameter, which gets the whole query
     * @param keys the column that has the row's keys
     */
    public Conditions addTo(Conditions conditions, String isId, String keys) {
        StringBuilder matches = new StringBuilder(isId);
        List<Object> parameters = new ArrayList<>(List.of(text));
        for (List<String> reading : readings()) {
            matches.append(" OR ").append(keys).append(" LIKE ALL (?)");
            parameters.add(reading.stream()
                    .map(prefix -> "%\n" + prefix.replaceAll("[\\\\%_]", "\\\\$0") + "%")
                    .toList());
        }
        return conditions.and("(" + matches + ")", parameters.toArray());
    }

    /**
     * Returns each way to read the query, as the starts of the keys that it needs. A name may be stored as one word and
     * typed as two, or the other way round, so the query is read whole, split at spaces, and split at punctuation too.
     */
    List<List<String>> readings() {
        String whole = SearchKeys.name(text);
        if (whole.isEmpty()) {
            return List.of();
        }
        List<String> words = SearchKeys.atSpaces(text);
        return Stream.of(
                        List.of(whole),
                        addresses ? List.of(SearchKeys.ADDRESS + SearchKeys.address(text)) : List.<String>of(),
                        prefixes(words.stream()),
                        prefixes(words.stream()
                                .flatMap(word -> isAddress(word) ? Stream.of(word) : SearchKeys.atPunctuation(word))))
                .filter(reading -> !reading.isEmpty() && reading.size() <= Limits.SEARCH_WORDS)
                .distinct()
                .toList();
    }

    private List<String> prefixes(Stream<String> words) {
        return words.map(word -> isAddress(word) ? SearchKeys.ADDRESS + word : SearchKeys.name(word))
                .filter(prefix -> !prefix.isEmpty())
                .distinct()
                .toList();
    }

    private boolean isAddress(String word) {
        return addresses && word.contains("@");
    }
}
