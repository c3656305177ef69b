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
            """;
    /* The first release's keys are searched as well, for the rows that the background job has yet to reach. */
    private static final String PEOPLE = WORDS + """
            UNION ALL SELECT user_id FROM profile WHERE name_key >= ? AND name_key < ?
            UNION ALL SELECT user_id FROM profile WHERE ? AND email_key >= ? AND email_key < ?
            UNION ALL SELECT user_id FROM member WHERE workspace_id = ? AND override_key >= ? AND override_key < ?
            LIMIT ?
            """;

    private final Sql sql;

    SearchIndex(Sql sql) {
        this.sql = sql;
    }

    /** Returns up to about {@code budget} ids of users. They may be of any workspace, but nicknames and former members are of this one. */
    public List<String> people(SearchQuery query, @Nullable WorkspaceId workspace, int budget) {
        String from = query.firstReleasePrefix();
        String to = from.isEmpty() ? from : from + Character.toString(Character.MAX_CODE_POINT);
        List<String> places = workspace == null ? List.of(PROFILES) : List.of(PROFILES, workspace.value());
        return withId(
                query.text(),
                sql.list(
                        PEOPLE,
                        row -> row.text("subject_id"),
                        places,
                        query.prefixes(),
                        from,
                        to,
                        query.addresses(),
                        from,
                        to,
                        workspace,
                        from,
                        to,
                        budget));
    }

    public List<String> workspaces(SearchQuery query, int budget) {
        return withId(
                query.text().toUpperCase(Locale.ROOT),
                sql.list(
                        WORDS + " LIMIT ?",
                        row -> row.text("subject_id"),
                        List.of(WORKSPACES),
                        query.prefixes(),
                        budget));
    }

    private static List<String> withId(String id, List<String> found) {
        return Stream.concat(Stream.of(id), found.stream()).toList();
    }
}
