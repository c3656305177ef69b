package dev.gatehouse.kit.db;

import dev.gatehouse.contract.internal.Format;
import jakarta.inject.Singleton;

/** Detects pods of an older release by their connections to this service's database. Every pod keeps one open. */
@Singleton
public class OlderReplicas {
    /*
     * A connection's application_name is "gatehouse/<format> " followed by the driver's default name, or by the one in
     * the database's URL. The first release uses that name alone. A name from the URL gets its prefix only a moment
     * after the connection opens, which is why the query ignores connections less than a second old.
     */
    private static final String OLDEST_FORMAT = """
            SELECT coalesce(substring(application_name FROM '^gatehouse/([0-9]+) ')::bigint, ?) AS format
            FROM pg_stat_activity
            WHERE datname = current_database() AND usename = current_user
              AND backend_start < clock_timestamp() - interval '1 second'
              AND (application_name ~ '^gatehouse/[0-9]+ '
                   OR starts_with(application_name, substring(current_setting('application_name') FROM ' (.*)')))
            ORDER BY 1 LIMIT 1
            """;

    private final Sql sql;

    OlderReplicas(Sql sql) {
        this.sql = sql;
    }

    public int oldestFormat() {
        return sql.first(OLDEST_FORMAT, row -> (int) row.number("format"), Format.FIRST)
                .orElse(Format.CURRENT);
    }
}
