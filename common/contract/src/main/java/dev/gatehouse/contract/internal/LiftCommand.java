package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.SanctionKind;
import java.util.List;

/**
 * Lifts the sanctions of one or more users. Each target is accepted or refused separately.
 *
 * @param restoreMembership whether to give back the memberships that workspace bans ended
 */
public record LiftCommand(
        CommandId id, Moderator moderator, SanctionKind kind, List<Target> targets, boolean restoreMembership)
        implements SanctionCommand {
    public record Target(UserId userId, SanctionId sanctionId, UserId imposedBy) {}

    @Override
    public List<UserId> users() {
        return targets.stream().map(Target::userId).toList();
    }
}
