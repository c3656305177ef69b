package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.Restriction;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What differs from scope to scope, for one command whose actor has been allowed to moderate there. */
interface ScopeRules {
    /** Why each of these users cannot be sanctioned. Those who can are left out. */
    Map<UserId, ApiException> refusals(List<UserId> targets, boolean allowNonMember);

    /** Puts out those whom {@link #refusals} has just allowed. */
    void expel(List<ImposeCommand.Target> targets);

    /** By the rank rule alone. */
    Optional<ApiException> refusalToLift(UserId target);

    /** Whether the actor may lift what the rank rule would refuse them, unless a platform admin imposed it. */
    boolean mayOverrule();

    /** Called once a sanction of the target has been lifted. */
    default void lifted(UserId target) {}

    /** See {@link Restriction#imposedRank}. */
    default int rankToStore() {
        return imposingRank();
    }

    /** What a later moderator must match to lift or replace the sanction. Zero where anyone may. */
    default int imposingRank() {
        return 0;
    }
}
