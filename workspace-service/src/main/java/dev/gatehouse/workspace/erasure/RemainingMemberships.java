package dev.gatehouse.workspace.erasure;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.userdata.Erasures;
import dev.gatehouse.workspace.access.MemberSql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import java.util.ArrayList;
import java.util.List;

/**
 * Ends the memberships that an erasure's first step has left: those beyond its first batch, one whose request was under way, and
 * those that a restore has brought back.
 */
@Singleton
class RemainingMemberships implements FeatureData {
    /* Until the user signs in again, only a token from before the erasure can have accepted an invite or founded a workspace. */
    private static final String BY_OLD_TOKEN = """
            (SELECT token_issued_at FROM profile WHERE user_id = m.user_id) IS NULL AND created_at < ? AND (invite_id IS NOT NULL
                OR (role = 'OWNER' AND NOT EXISTS (
                    SELECT FROM member WHERE indexed_by(workspace_id) AND workspace_id = m.workspace_id AND user_id <> m.user_id OFFSET 0)))
            """;
    private static final String REMAINS =
            "(" + MemberSql.isLeaving("m.user_id") + " OR created_at <= ? OR (" + BY_OLD_TOKEN + "))";

    private final List<UserId> leavingInBackup = new ArrayList<>();
    private final Departures departures;
    private final Erasures erasures;
    private final Sql sql;

    RemainingMemberships(Departures departures, Erasures erasures, Sql sql) {
        this.departures = departures;
        this.erasures = erasures;
        this.sql = sql;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.alsoErase(pass -> endAll(pass.erasure()));
        // The lost events may include the rest of an erasure and the user's return, which the marks would get in the
        // way of.
        data.beforeRestore(() -> {
            leavingInBackup.addAll(sql.list(
                    "UPDATE profile SET leaving = false WHERE leaving RETURNING user_id", row -> row.user("user_id")));
            sql.update("UPDATE workspace SET abandoned = false WHERE abandoned");
        });
        data.afterRestore(
                () -> leavingInBackup.forEach(user -> erasures.find(user).ifPresent(this::endAll)));
    }

    private void endAll(Erasure erasure) {
        Conditions remaining = new Conditions().and(REMAINS, erasure.erasedAt(), erasure.cutOff());
        do {
            endInBatches(erasure.userId(), remaining);
            departures.release(erasure.userId());
        } while (departures.isLeaving(erasure.userId()));
    }

    /** A batch that has to wait is halved. So it waits for a busy workspace only when it holds no other. */
    private void endInBatches(UserId user, Conditions remaining) {
        String after = "";
        int size = Departures.BATCH;
        while (true) {
            List<WorkspaceId> batch = departures.next(user, remaining, after, size);
            if (batch.isEmpty()) {
                return;
            }
            if (tryToEnd(user, batch, remaining)) {
                after = batch.get(batch.size() - 1).value();
                size = Math.min(2 * size, Departures.BATCH);
            } else {
                size = batch.size() / 2;
            }
        }
    }

    private boolean tryToEnd(UserId user, List<WorkspaceId> batch, Conditions remaining) {
        // The command reconcile does all its work in one transaction.
        return QuarkusTransaction.getStatus() == Status.STATUS_ACTIVE
                ? end(user, batch, remaining)
                : sql.tryBatch(batch.size() > 1, () -> end(user, batch, remaining))
                        .isPresent();
    }

    /** A last owner stays, unless they count as gone already. That happens if the other owner has since been banned from the platform. */
    private boolean end(UserId user, List<WorkspaceId> batch, Conditions remaining) {
        List<Departures.Membership> locked = departures.lock(user, batch, remaining);
        boolean gone = departures.isLeaving(user);
        departures.end(
                UserId.SYSTEM,
                user,
                locked.stream()
                        .filter(member -> gone || member.tie() != Departures.Tie.NEEDED)
                        .toList());
        return true;
    }
}
