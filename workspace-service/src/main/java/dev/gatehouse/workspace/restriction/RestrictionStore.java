package dev.gatehouse.workspace.restriction;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.SanctionCommand;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Lookup;
import dev.gatehouse.kit.db.Outages;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.workspace.access.RestrictionSql;
import dev.gatehouse.workspace.member.Roster;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads and writes the table {@code restriction}. One call may write restrictions of different scopes and kinds. */
@Singleton
class RestrictionStore {
    private static final String COLUMNS =
            "r.sanction_id, r.workspace_id, r.scope, r.scope_id, r.kind, r.user_id, r.hide_messages, r.until, r.imposed_rank";
    private static final String OF_KEYS =
            Lookup.rows("restriction", "sanction_id", "true", "user_id", "scope_id", "scope", "kind");
    private static final String IN_FORCE =
            "SELECT " + COLUMNS + " FROM restriction r WHERE " + OF_KEYS + " AND " + RestrictionSql.inForce("?");
    private static final String PAGE = """
        SELECT %s FROM restriction r WHERE sanction_id > ?
        AND (scope = 'PLATFORM' OR EXISTS (SELECT FROM workspace WHERE id = r.workspace_id OFFSET 0))
        AND NOT EXISTS (SELECT FROM channel_deletion WHERE channel_id = r.scope_id OFFSET 0)
        ORDER BY sanction_id LIMIT ?
        """.formatted(COLUMNS);
    private static final String INSERT = """
        INSERT INTO restriction (sanction_id, workspace_id, scope, scope_id, kind, user_id, hide_messages, until, imposed_rank)
        SELECT * FROM unnest(?, ?, ?, ?, ?, ?, ?::boolean[], ?::timestamptz[], ?::bigint[])
        """;
    private static final String DELETE_PREDECESSORS = "DELETE FROM restriction r WHERE " + OF_KEYS;
    private static final String DELETE_EXPIRED = """
        DELETE FROM restriction r
        WHERE sanction_id = ANY (ARRAY (SELECT sanction_id FROM restriction WHERE until <= ? LIMIT 1000 FOR UPDATE SKIP LOCKED))
        """;

    private final Roster roster;
    private final NonMemberQuota quota;
    private final Sql sql;
    private final Clock clock;

    RestrictionStore(Roster roster, NonMemberQuota quota, Sql sql, Clock clock) {
        this.roster = roster;
        this.quota = quota;
        this.sql = sql;
        this.clock = clock;
    }

    /** A user has at most one restriction of a kind in a scope. */
    private record Key(UserId user, Scope scope, SanctionKind kind) {}

    Map<UserId, Restriction> inForce(Scope scope, SanctionKind kind, List<UserId> users) {
        return inForceOfEach(List.of(keys(scope, kind, users))).get(0);
    }

    /** Returns the restrictions of each command's users, in its scope and of its kind. */
    List<Map<UserId, Restriction>> inForce(List<? extends SanctionCommand> commands) {
        return inForceOfEach(commands.stream()
                .map(command -> keys(command.moderator().scope(), command.kind(), command.users()))
                .toList());
    }

    private List<Map<UserId, Restriction>> inForceOfEach(List<List<Key>> lists) {
        List<Key> all = lists.stream().flatMap(List::stream).toList();
        Map<Key, Restriction> found = sql
                .list(
                        IN_FORCE,
                        RestrictionStore::restriction,
                        column(all, Key::user),
                        column(all, key -> key.scope().id()),
                        column(all, key -> key.scope().type()),
                        column(all, Key::kind),
                        clock.instant())
                .stream()
                .collect(Collectors.toMap(
                        active -> new Key(active.userId(), active.scope(), active.kind()), Function.identity()));
        return lists.stream()
                .map(keys -> keys.stream().filter(found::containsKey).collect(Collectors.toMap(Key::user, found::get)))
                .toList();
    }

    private static List<Key> keys(Scope scope, SanctionKind kind, List<UserId> users) {
        return users.stream().map(user -> new Key(user, scope, kind)).toList();
    }

    /** Returns the next page of restrictions in id order, leaving out those of deleted workspaces and channels. */
    List<Restriction> page(SanctionId above) {
        return sql.list(PAGE, RestrictionStore::restriction, above, Limits.BATCH_SIZE);
    }

    /**
     * Stores the restrictions. Any row with the same user, scope and kind is overwritten: it is either being replaced,
     * or has expired and not yet been pruned.
     */
    void put(List<Restriction> restrictions) {
        delete(
                DELETE_PREDECESSORS,
                column(restrictions, Restriction::userId),
                column(restrictions, restriction -> restriction.scope().id()),
                column(restrictions, restriction -> restriction.scope().type()),
                column(restrictions, Restriction::kind));
        sql.update(
                INSERT,
                column(restrictions, Restriction::id),
                column(restrictions, restriction -> restriction.scope().workspaceId()),
                column(restrictions, restriction -> restriction.scope().type()),
                column(restrictions, restriction -> restriction.scope().id()),
                column(restrictions, Restriction::kind),
                column(restrictions, Restriction::userId),
                column(restrictions, Restriction::hideMessages),
                column(restrictions, Restriction::end),
                column(restrictions, Restriction::imposedRank));
    }

    /** Stores a restriction's new terms. Returns false if it has been pruned. */
    boolean change(Restriction changed) {
        return sql.update(
                        "UPDATE restriction SET until = ?, hide_messages = ?, imposed_rank = ? WHERE sanction_id = ?",
                        changed.end(),
                        changed.hideMessages(),
                        changed.imposedRank(),
                        changed.id())
                > 0;
    }

    /** Notes that these channel bans have put their users out of the channel. */
    void markLeftChannel(List<SanctionId> bans) {
        sql.update("UPDATE restriction SET left_channel = true WHERE sanction_id = ANY (?)", bans);
    }

    /** Returns the users whom these channel bans put out of the channel. */
    List<UserId> whoLeftChannel(List<Restriction> bans) {
        return sql.list(
                "SELECT user_id FROM restriction WHERE sanction_id = ANY (?) AND left_channel",
                row -> row.user("user_id"),
                column(bans, Restriction::id));
    }

    /** Deletes the restrictions, and returns those that existed. */
    List<Restriction> deleteById(Set<SanctionId> ids) {
        return delete("DELETE FROM restriction r WHERE sanction_id = ANY (?)", ids);
    }

    /** Deletes expired restrictions. This only frees space and quota, because every query already ignores them. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void pruneExpired() {
        Outages.tolerate("The pruning of restrictions", () -> {
            while (!QuarkusTransaction.requiringNew()
                    .call(() -> delete(DELETE_EXPIRED, clock.instant()))
                    .isEmpty()) {
                // Each iteration deletes one batch.
            }
        });
    }

    /**
     * Runs a delete statement and returns the deleted restrictions. It also deletes the member rows that were kept to
     * list those users as banned, and gives back their part of the quota.
     */
    private List<Restriction> delete(String statement, Object... parameters) {
        List<Restriction> ended =
                sql.list(statement + " RETURNING " + COLUMNS, RestrictionStore::restriction, parameters);
        roster.unlistBanned(ended);
        quota.release(ended);
        return ended;
    }

    private static Restriction restriction(Row row) {
        return new Restriction(
                new SanctionId(row.text("sanction_id")),
                row.scope(),
                row.constant("kind", SanctionKind.class),
                row.user("user_id"),
                row.flag("hide_messages"),
                row.timeOrNull("until"),
                row.number("imposed_rank"));
    }
}
