package dev.gatehouse.workspace.search;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks a query up in the tables of words. It gives candidates, which include every match and must still be checked. Each
 * method returns empty if there are {@code budget} of them or more.
 */
@Singleton
public class SearchIndex {
    private static final String PROFILES = "";
    private static final String WORKSPACES = "#";
    /* A reading's longest words are likely to be its rarest. */
    private static final int LOOKUPS_PER_READING = 3;

    /* chr(1114111) is the highest code point, so it gives the upper bound of a range scan. */
    private static final String STARTS = "workspace_id = place AND word >= prefix AND word < prefix || chr(1114111)";
    /* A prefix that starts too many words gives no row. One that starts none gives a row without an id. */
    private static final String LOOKUP = """
            SELECT prefix, id FROM (VALUES (?::text)) AS given (place), unnest(?) AS prefix,
                LATERAL (SELECT ARRAY (%s LIMIT ?) AS ids OFFSET 0) found LEFT JOIN LATERAL unnest(ids) AS id ON true
            WHERE cardinality(ids) < ?
            """;
    private static final String OWN_WORDS = "SELECT subject_id FROM search_word WHERE " + STARTS;
    private static final String ON_PLATFORM = LOOKUP.formatted(OWN_WORDS);
    private static final String IN_WORKSPACE = LOOKUP.formatted(OWN_WORDS
            + " UNION ALL SELECT user_id FROM member_word WHERE " + STARTS
            + " UNION ALL SELECT user_id FROM renamed_profile");

    private final Sql sql;

    SearchIndex(Sql sql) {
        this.sql = sql;
    }

    private record Hit(String prefix, @Nullable String id) {}

    /** Returns the ids of a workspace's present and former members, or without a workspace, of any users. */
    public Optional<Set<String>> people(SearchQuery query, @Nullable WorkspaceId workspace, int budget) {
        return workspace == null
                ? find(ON_PLATFORM, PROFILES, query, query.text(), budget)
                : find(IN_WORKSPACE, workspace.value(), query, query.text(), budget);
    }

    public Optional<Set<String>> workspaces(SearchQuery query, int budget) {
        return find(ON_PLATFORM, WORKSPACES, query, query.text().toUpperCase(Locale.ROOT), budget);
    }

    private Optional<Set<String>> find(String lookup, String place, SearchQuery query, String asId, int budget) {
        List<List<String>> readings = query.readings();
        List<String> prefixes = readings.stream()
                .flatMap(reading -> reading.stream()
                        .sorted(Comparator.comparing(String::length).reversed())
                        .limit(LOOKUPS_PER_READING))
                .distinct()
                .toList();
        Map<String, Set<String>> byPrefix = new HashMap<>();
        for (Hit hit : sql.list(
                lookup, row -> new Hit(row.text("prefix"), row.textOrNull("id")), place, prefixes, budget, budget)) {
            Set<String> ids = byPrefix.computeIfAbsent(hit.prefix(), first -> new HashSet<>());
            Optional.ofNullable(hit.id()).ifPresent(ids::add);
        }
        Set<String> candidates = new HashSet<>(Set.of(asId));
        for (List<String> reading : readings) {
            List<Set<String>> rare =
                    reading.stream().map(byPrefix::get).filter(Objects::nonNull).toList();
            if (rare.isEmpty()) {
                return Optional.empty();
            }
            rare.get(0).stream()
                    .filter(id -> rare.stream().allMatch(ids -> ids.contains(id)))
                    .forEach(candidates::add);
        }
        return Optional.of(candidates).filter(all -> all.size() < budget);
    }
}
