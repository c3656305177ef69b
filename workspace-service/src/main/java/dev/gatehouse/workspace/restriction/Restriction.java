package dev.gatehouse.workspace.restriction;

import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import org.jspecify.annotations.Nullable;

/** An active sanction, as far as replacing or lifting it goes. */
record Restriction(
        SanctionId id,
        UserId user,
        boolean temporary,
        long imposedRank,
        @Nullable Boolean byPlatformAdmin) {}
