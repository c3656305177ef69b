package dev.gatehouse.kit.db;

import dev.gatehouse.contract.internal.Format;
import jakarta.inject.Singleton;

/** Finds pods of an older release among those connected to this service's database. A pod always has a connection. */
@Singleton
public class OlderReplicas {
    /*
     * A connection's name is "gatehouse/<format> " and then the name that the driver gave it, which is all that the first
     * format's connections have. A new connection is in that state for a moment too.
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
