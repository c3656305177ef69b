package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * {@code user.erased}: the user's data is being erased, and their tokens issued up to {@code erasedAt} are refused.
 *
 * @param addressHash a hash of their verified address, by which a restored database finds the invites to them again
 */
public record UserErased(
        @Public UserId actorId,
        @Public UserId userId,
        @Public Instant erasedAt,
        @AdminOnly @Nullable String addressHash)
        implements EventData {
    @Override
    public @Nullable WorkspaceId workspaceId() {
        return null;
    }
}
