package dev.gatehouse.kit.db;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;

/** Metrics that are read from the database at each scrape. They are NaN while it is down. */
@Singleton
public class DatabaseGauges {
    private final MeterRegistry registry;
    private final Sql sql;

    DatabaseGauges(MeterRegistry registry, Sql sql) {
        this.registry = registry;
        this.sql = sql;
    }

    /**
     * Registers a gauge. The query must return at most one row, with a bigint named {@code value}. No row means zero.
     */
    public void register(String name, String description, String query) {
        Gauge.builder(name, () -> read(query)).description(description).register(registry);
    }

    private Number read(String query) {
        try {
            return sql.first(query, row -> row.number("value")).orElse(0L);
        } catch (SqlFailure e) {
            return Double.NaN;
        }
    }
}
