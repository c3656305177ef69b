package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.Restriction;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sanction rules that differ between a workspace, a channel and the platform. An instance serves one command, whose
 * actor has already been authorized to moderate in that scope.
 */
interface ScopeRules {
    /** Returns a refusal for each of the targets who cannot be sanctioned. */
    Map<UserId, ApiException> refusals(List<UserId> targets, boolean allowNonMember);

    /** Whether a target who has passed {@link #refusals} has never been a member of the scope's workspace. */
    default boolean isStranger(UserId target) {
        return false;
    }

    /** Whether a target who has passed {@link #refusals} was a member of the workspace when this command began. */
    default boolean isMember(UserId target) {
        return false;
    }

    /** Reads these targets' ranks at once, for the calls of {@link #refusalToLift} that follow. */
    default void readAhead(List<UserId> targets) {}

    /** Removes banned users from the scope. The targets must have passed {@link #refusals}. */
    void expel(List<ImposeCommand.Target> targets);

    /**
     * Returns the refusal, if any, to lift the target's sanction under the usual rank rule, ignoring
     * {@link #mayOverrule}.
     */
    Optional<ApiException> refusalToLift(UserId target);

    /** Returns the refusal, if any, to make the target's sanction harsher. It is the rank rule for imposing one. */
    Optional<ApiException> refusalToTighten(UserId target);

    /**
     * Whether the actor may lift a sanction despite the rank rule. This never applies to a platform admin's sanction.
     */
    boolean mayOverrule();

    /** Called once sanctions of these targets have been lifted. */
    default void lifted(List<UserId> targets) {}

    /** The value to store as {@link Restriction#imposedRank} in a new restriction. */
    default int rankToStore() {
        return imposingRank();
    }

    /**
     * The actor's rank, which a later moderator must match to lift or replace the sanction. It is 0 in scopes that have
     * no such rule.
     */
    default int imposingRank() {
        return 0;
    }
}
