package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.sanction.Restriction;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Whom one moderator may sanction in one workspace, one channel or on the platform. The moderator has been authorized to
 * moderate there. An instance holds the standings of the users whom it is asked about, and changes nothing.
 */
sealed interface ScopeRules permits WorkspaceRules, ChannelRules, PlatformRules {
    /** Returns the refusal, if any, to sanction the target or to make their sanction harsher. */
    Optional<ApiException> refusalOfTarget(UserId target, boolean allowNonMember);

    /** Returns the refusal, if any, that the target's rank gives to lifting their sanction. */
    Optional<ApiException> refusalOfRankToLift(UserId target);

    /** Returns the refusal, if any, to make the target's sanction harsher. */
    default Optional<ApiException> refusalToTighten(UserId target) {
        return refusalOfTarget(target, true);
    }

    /** Whether the moderator may lift a sanction despite the rank rule. This never applies to a platform admin's sanction. */
    boolean mayOverrule();

    /** The value to store as {@link Restriction#imposedRank} in a new restriction. */
    default int rankToStore() {
        return imposingRank();
    }

    /**
     * The moderator's rank, which a later one must match to lift or replace the sanction. It is 0 in scopes that have no
     * such rule.
     */
    default int imposingRank() {
        return 0;
    }

    /** {@code older} is the target's sanction of the same kind, if one is in force. */
    default Optional<ApiException> refusalToImpose(ImposeCommand command, UserId target, @Nullable Restriction older) {
        return Optional.ofNullable(older)
                .flatMap(active -> command.replacing().covers(active.until())
                        ? refusalToEnd(active)
                        : Optional.of(command.kind().alreadyInForce()))
                .or(() -> refusalOfTarget(target, command.allowNonMember()));
    }

    default Optional<ApiException> refusalToLift(Restriction active, BooleanSupplier isByPlatformAdmin) {
        return refusalOfRankToLift(active.userId())
                .or(() -> refusalToEnd(active))
                .filter(refusal -> !mayOverrule() || isByPlatformAdmin.getAsBoolean());
    }

    private Optional<ApiException> refusalToEnd(Restriction active) {
        return imposingRank() >= active.imposedRank()
                ? Optional.empty()
                : Optional.of(Reason.INSUFFICIENT_ROLE.because("This ban was imposed from a higher rank than yours."));
    }
}
