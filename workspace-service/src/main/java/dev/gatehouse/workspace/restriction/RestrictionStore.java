package dev.gatehouse.workspace.restriction;

import dev.gatehouse.common.Limits;
import dev.gatehouse.common.db.Outages;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Enforced;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

@Singleton
class RestrictionStore {
    private static final int PRUNE_BATCH = 1000;
    private static final String OF_USERS = "user_id = ANY (?) AND scope_id = ? AND scope = ? AND kind = ?";
    // A ban's row in the member list goes with its restriction.
    private static final String DELETE_WHERE = """
            WITH ended AS (DELETE FROM restriction WHERE %s RETURNING *),
                 unlisted AS (DELETE FROM member m USING ended e
                              WHERE m.workspace_id = e.workspace_id AND m.user_id = e.user_id
                                AND m.ban_id = e.sanction_id)
            SELECT sanction_id FROM ended
            """;
    private static final String DELETE_OF_USERS = DELETE_WHERE.formatted(OF_USERS);
    private static final String DELETE_EXPIRED = DELETE_WHERE.formatted(
            "sanction_id IN (SELECT sanction_id FROM restriction WHERE until <= ? LIMIT ? FOR UPDATE SKIP LOCKED)");

    private final Sql sql;
    private final Clock clock;

    RestrictionStore(Sql sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    Map<UserId, Restriction> active(Venue venue, SanctionKind kind, List<UserId> users) {
        return sql
                .list(
                        "SELECT * FROM restriction WHERE " + OF_USERS + " AND (until IS NULL OR until > ?)",
                        row -> new Restriction(
                                new SanctionId(row.text("sanction_id")),
                                row.user("user_id"),
                                row.timeOrNull("until") != null,
                                row.number("imposed_rank")),
                        users,
                        venue.scopeId(),
                        venue.scope(),
                        kind,
                        clock.instant())
                .stream()
                .collect(Collectors.toMap(Restriction::user, Function.identity()));
    }

    void delete(Venue venue, SanctionKind kind, List<UserId> users) {
        sql.any(DELETE_OF_USERS, users, venue.scopeId(), venue.scope(), kind);
    }

    /** Returns those that were there. */
    List<SanctionId> deleteById(Set<SanctionId> ids) {
        return sql.list(
                DELETE_WHERE.formatted("sanction_id = ANY (?)"), row -> new SanctionId(row.text("sanction_id")), ids);
    }

    /** In the order of their ids, without those of deleted workspaces and channels. */
    List<Enforced> page(SanctionId above) {
        return sql.list(
                """
                SELECT * FROM restriction r
                WHERE sanction_id > ? AND (scope = 'PLATFORM' OR EXISTS (SELECT FROM workspace WHERE id = r.workspace_id))
                  AND NOT EXISTS (SELECT FROM channel_deletion WHERE channel_id = r.scope_id)
                ORDER BY sanction_id LIMIT ?
                """,
                row -> new Enforced(
                        new SanctionId(row.text("sanction_id")),
                        row.venue(),
                        row.constant("kind", SanctionKind.class),
                        row.user("user_id"),
                        row.flag("hide_messages"),
                        row.timeOrNull("until")),
                above,
                Limits.BATCH_SIZE);
    }

    /** Takes the place of any that is being replaced, or has expired and not been pruned yet. They differ only in their ids and users. */
    void put(List<Enforced> sanctions, int imposedRank) {
        Enforced terms = sanctions.get(0);
        Venue venue = terms.venue();
        List<UserId> users = sanctions.stream().map(Enforced::userId).toList();
        delete(venue, terms.kind(), users);
        sql.update(
                """
                INSERT INTO restriction (workspace_id, scope, scope_id, kind, until, hide_messages, imposed_rank, user_id, sanction_id)
                SELECT ?, ?, ?, ?, ?::timestamptz, ?, ?, * FROM unnest(?, ?)
                """,
                venue.workspaceId(),
                venue.scope(),
                venue.scopeId(),
                terms.kind(),
                terms.until(),
                terms.hideMessages(),
                imposedRank,
                users,
                sanctions.stream().map(Enforced::id).toList());
    }

    /** Only tidying: every query already ignores a restriction whose time is up. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void pruneExpired() {
        Outages.tolerate("The pruning of restrictions", () -> {
            while (sql.any(DELETE_EXPIRED, clock.instant(), PRUNE_BATCH)) {
                // Until none is left.
            }
        });
    }
}
