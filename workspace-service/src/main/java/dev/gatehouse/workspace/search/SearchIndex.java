package dev.gatehouse.workspace.search;

import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks a query up in the table {@code search_word}. It gives candidates, which may repeat and must still be checked. */
@Singleton
public class SearchIndex {
    private static final String PROFILES = "";
    private static final String WORKSPACES = "#";
    /* chr(1114111) is the highest code point, so it gives the upper bound of a range scan. */
    private static final String WORDS = """
            SELECT found.subject_id FROM unnest(?) AS place, unnest(?) AS prefix, LATERAL (
                SELECT subject_id FROM search_word WHERE workspace_id = place AND word >= prefix AND word < prefix || chr(1114111) OFFSET 0) found
            LIMIT ?
            """;

    private final Sql sql;

    SearchIndex(Sql sql) {
        this.sql = sql;
    }

    /** Returns up to about {@code budget} ids of users. They may be of any workspace, but nicknames and former members are of this one. */
    public List<String> people(SearchQuery query, @Nullable WorkspaceId workspace, int budget) {
        List<String> places = workspace == null ? List.of(PROFILES) : List.of(PROFILES, workspace.value());
        return find(query.text(), places, query, budget);
    }

    public List<String> workspaces(SearchQuery query, int budget) {
        return find(query.text().toUpperCase(Locale.ROOT), List.of(WORKSPACES), query, budget);
    }

    private List<String> find(String asId, List<String> places, SearchQuery query, int budget) {
        List<String> found = sql.list(WORDS, row -> row.text("subject_id"), places, query.prefixes(), budget);
        return Stream.concat(Stream.of(asId), found.stream()).toList();
    }
}
