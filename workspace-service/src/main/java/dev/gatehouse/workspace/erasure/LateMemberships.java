package dev.gatehouse.workspace.erasure;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.db.Conditions;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;

/** Ends the memberships that an erasure's first step could not see: one whose request was under way, or one that a restore has brought back. */
@Singleton
class LateMemberships implements FeatureData {
    /* Until the user signs in again, only a token from before the erasure can have accepted an invite or founded a workspace. */
    private static final String BY_OLD_TOKEN = """
            (SELECT token_issued_at FROM profile WHERE user_id = m.user_id) IS NULL AND created_at < ? AND (invite_id IS NOT NULL
                OR (role = 'OWNER' AND NOT EXISTS (SELECT FROM member WHERE indexed_by(workspace_id) AND workspace_id = m.workspace_id AND user_id <> m.user_id OFFSET 0)))
            """;

    private final Departures departures;

    LateMemberships(Departures departures) {
        this.departures = departures;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.alsoErase(pass -> QuarkusTransaction.joiningExisting().run(() -> end(pass.erasure())));
    }

    private void end(Erasure erasure) {
        Conditions late = new Conditions()
                .and("(created_at <= ? OR (" + BY_OLD_TOKEN + "))", erasure.erasedAt(), erasure.cutOff());
        departures.carryOut(UserId.SYSTEM, departures.plan(erasure.userId(), departures.lock(erasure.userId(), late)));
    }
}
