package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;
import java.util.List;

/** Lifts workspace bans, each of which succeeds or fails separately. It may give back the memberships that they ended. */
public record UnbanCommand(
        CommandId id, Moderator moderator, List<ImposeCommand.Target> targets, boolean restoreMembership) {}
