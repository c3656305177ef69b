package dev.gatehouse.kit.db;

import dev.gatehouse.runtime.warmup.WarmUpContext;
import dev.gatehouse.runtime.warmup.WarmUpStep;
import jakarta.inject.Singleton;
import org.hibernate.Session;

/**
 * Loads Hibernate's query parser. On a busy machine that takes seconds, for which a request's transaction would
 * otherwise sit idle until PostgreSQL ends it.
 */
@Singleton
class QueryWarmUp implements WarmUpStep {
    private final Session session;
    private final Sql sql;

    QueryWarmUp(Session session, Sql sql) {
        this.session = session;
        this.sql = sql;
    }

    @Override
    public void run(WarmUpContext context) {
        sql.rolledBack(() -> session.getMetamodel()
                .getEntities()
                .forEach(entity -> session.createSelectionQuery(
                                "from " + entity.getName() + " where 1 = ?1 and 1 is null", entity.getJavaType())
                        .setParameter(1, 0)
                        .list()));
    }
}
