package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.quota.QuotaSettings;
import dev.gatehouse.workspace.access.Standing;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Limits a workspace's sanctions of users who were never members, since anyone can make up user ids. A lifted sanction
 * stops counting. An expired one still counts, or one-second bans could fill the tables. Callers hold the workspace's
 * lock.
 */
@Singleton
class NonMemberQuota {
    /* The counter is null until it is first needed, and is then computed from the member history. */
    private static final String COUNT = """
            SELECT coalesce(non_member_sanctions, (SELECT count(*) FROM (
                SELECT FROM member_history WHERE workspace_id = w.id AND NOT was_member LIMIT ?) strangers)) AS taken
            FROM workspace w WHERE id = ?
            """;
    private static final String GIVE_BACK = """
            UPDATE workspace w SET non_member_sanctions = greatest(0, non_member_sanctions - lifted.strangers)
            FROM (SELECT count(*) AS strangers FROM unnest(?) AS u (id), (VALUES (?::text)) AS here (id)
                  WHERE (SELECT was_member FROM member_history WHERE workspace_id = here.id AND user_id = u.id) IS NOT TRUE
                      AND (SELECT true FROM member WHERE workspace_id = here.id AND user_id = u.id) IS NULL) lifted
            WHERE id = ? AND non_member_sanctions > 0 AND lifted.strangers > 0
            """;

    private final int quota;
    private final Sql sql;

    NonMemberQuota(QuotaSettings quotas, Sql sql) {
        this.quota = quotas.nonMemberSanctions() > 0 ? quotas.nonMemberSanctions() : Integer.MAX_VALUE;
        this.sql = sql;
    }

    /** Counts the users against the quota in order, and returns a refusal for each one that does not fit. */
    Map<UserId, ApiException> take(Standing actor, List<UserId> users) {
        if (users.isEmpty()) {
            return Map.of();
        }
        long taken = taken(actor);
        Map<UserId, ApiException> refusals = refusals(actor, users, taken);
        sql.update(
                "UPDATE workspace SET non_member_sanctions = ? WHERE id = ?",
                taken + users.size() - refusals.size(),
                actor.workspace());
        return refusals;
    }

    /** Returns the refusals that {@link #take} would give after {@code earlier} more sanctions. It needs no lock. */
    Map<UserId, ApiException> preview(Standing actor, List<UserId> users, long earlier) {
        return refusals(actor, users, taken(actor) + earlier);
    }

    private long taken(Standing actor) {
        return sql.first(COUNT, row -> row.number("taken"), quota, actor.workspace())
                .orElseThrow(ApiException::workspaceNotFound);
    }

    private Map<UserId, ApiException> refusals(Standing actor, List<UserId> users, long taken) {

        boolean enforced = taken + users.size() > quota && !actor.user().hasPlatformRole();
        int accepted = enforced ? (int) Math.max(0, quota - taken) : users.size();

        ApiException refusal = Reason.QUOTA_EXCEEDED.because(
                "A workspace may sanction at most " + quota
                        + " people who were never its members. Expired ones count too. Lift some that are in force, or ask the operator to raise the quota.");
        return users.stream().skip(accepted).collect(Collectors.toMap(Function.identity(), user -> refusal));
    }

    void release(WorkspaceId workspace, List<UserId> users) {
        sql.update(GIVE_BACK, users, workspace, workspace);
    }
}
