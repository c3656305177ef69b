package dev.gatehouse.workspace.restriction;

import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;

/**
 * An active sanction, as far as replacing or lifting it goes.
 *
 * @param imposedRank the rank of its author. It is negated where lifting does not need that rank, and 0 if it was not recorded
 */
record Restriction(SanctionId id, UserId user, boolean temporary, long imposedRank) {}
