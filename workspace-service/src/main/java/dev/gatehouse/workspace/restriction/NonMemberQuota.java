package dev.gatehouse.workspace.restriction;

import static dev.gatehouse.kit.db.Sql.column;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.quota.QuotaSettings;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Limits the sanctions of users who were never members, since anyone can make up user ids. A workspace's quota counts those in force.
 * An ended one leaves its history behind, so each moderator also has an allowance, which only time renews.
 */
@Singleton
class NonMemberQuota {
    private static final Duration PERIOD = Duration.ofDays(30);
    /* A moderator can fill a quota, undo it all, and fill it again. */
    private static final long QUOTAS_IN_PERIOD = 2;

    private static final String USAGE = """
            SELECT greatest(0, non_member_sanctions
                       - coalesce((SELECT sum(sanctions) FROM non_member_release WHERE workspace_id = w.id), 0))::bigint AS in_force,
                   coalesce((SELECT used FROM non_member_allowance WHERE user_id = ? AND renews_at > ?), 0) AS imposed
            FROM workspace w WHERE id = ?
            """;
    private static final String TAKE = """
            WITH released AS (DELETE FROM non_member_release WHERE workspace_id = ? RETURNING sanctions)
            UPDATE workspace
            SET non_member_sanctions = greatest(0, non_member_sanctions - coalesce((SELECT sum(sanctions) FROM released), 0)) + ?
            WHERE id = ?
            """;
    private static final String SPEND = """
            INSERT INTO non_member_allowance AS a VALUES (?, ?, ?) ON CONFLICT (user_id) DO UPDATE
            SET used = excluded.used + CASE WHEN a.renews_at > ? THEN a.used ELSE 0 END,
                renews_at = CASE WHEN a.renews_at > ? THEN a.renews_at ELSE excluded.renews_at END
            """;
    private static final String RELEASE = """
            INSERT INTO non_member_release SELECT e.workspace_id, count(*) FROM unnest(?, ?) AS e (workspace_id, user_id)
            WHERE (SELECT was_member FROM member_history WHERE workspace_id = e.workspace_id AND user_id = e.user_id) IS NOT TRUE
                AND (SELECT true FROM member WHERE workspace_id = e.workspace_id AND user_id = e.user_id) IS NULL
                AND (SELECT true FROM workspace WHERE id = e.workspace_id)
            GROUP BY e.workspace_id
            """;

    private final long quota;
    private final Sql sql;
    private final Clock clock;

    NonMemberQuota(QuotaSettings quotas, Sql sql, Clock clock) {
        this.quota = quotas.nonMemberSanctions();
        this.sql = sql;
        this.clock = clock;
    }

    private record Usage(long inForce, long imposed) {}

    /** Counts the users in order, and returns a refusal for each one that does not fit. The caller holds the workspace's lock. */
    Map<UserId, ApiException> take(Standing actor, List<UserId> users) {
        if (users.isEmpty()) {
            return Map.of();
        }
        Map<UserId, ApiException> refusals = preview(actor, users, 0);
        int accepted = users.size() - refusals.size();
        sql.update(TAKE, actor.workspace(), accepted, actor.workspace());
        if (isLimited(actor)) {
            Instant now = clock.instant();
            sql.update(SPEND, actor.userId(), accepted, now.plus(PERIOD), now, now);
        }
        return refusals;
    }

    /** Returns the refusals that {@link #take} would give after {@code earlier} more sanctions. It needs no lock. */
    Map<UserId, ApiException> preview(Standing actor, List<UserId> users, long earlier) {
        if (!isLimited(actor)) {
            return Map.of();
        }
        Usage usage = sql.first(
                        USAGE,
                        row -> new Usage(row.number("in_force"), row.number("imposed")),
                        actor.userId(),
                        clock.instant(),
                        actor.workspace())
                .orElseThrow(ApiException::workspaceNotFound);
        long ofWorkspace = quota - usage.inForce();
        long ofActor = QUOTAS_IN_PERIOD * quota - usage.imposed();
        ApiException refusal = Reason.QUOTA_EXCEEDED.because(
                ofWorkspace <= ofActor
                        ? "A workspace may have at most " + quota
                                + " sanctions in force on people who were never its members. Lift some, or ask the operator to raise the quota."
                        : "You may impose at most " + QUOTAS_IN_PERIOD * quota + " sanctions in " + PERIOD.toDays()
                                + " days on people who were never members, counting those that have ended. Wait, or ask the operator to raise the quota.");
        return users.stream()
                .skip(Math.max(0, Math.min(ofWorkspace, ofActor) - earlier))
                .collect(Collectors.toMap(Function.identity(), user -> refusal));
    }

    /** Notes restrictions that were deleted. It only inserts, so the pruning of expired ones needs no workspace's lock. */
    void release(List<Restriction> ended) {
        List<Restriction> counted = ended.stream()
                .filter(one -> one.scope().workspaceId() != null && one.scope().channelId() == null)
                .toList();
        if (!counted.isEmpty()) {
            sql.update(
                    RELEASE, column(counted, one -> one.scope().workspaceId()), column(counted, Restriction::userId));
        }
    }

    private boolean isLimited(Standing actor) {
        return quota > 0 && !actor.user().hasPlatformRole();
    }
}
