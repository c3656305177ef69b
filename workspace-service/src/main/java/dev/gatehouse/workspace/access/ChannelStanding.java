package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides what one user may do in one channel, read at one instant.
 *
 * @param ownerRank the workspace rank of the channel's owner, or null if it has none or a back end owns it
 * @param ban the channel ban, which is set even if the user's platform role exempts them from it
 */
public record ChannelStanding(
        Standing inWorkspace,
        ChannelId channel,
        ChannelType type,
        Instant channelCreatedAt,
        @Nullable Rank ownerRank,
        boolean owner,
        boolean inChannel,
        @Nullable SanctionNotice ban) {

    public UserId userId() {
        return inWorkspace.userId();
    }

    public WorkspaceId workspace() {
        return inWorkspace.workspace();
    }

    public boolean isBanned() {
        return ban != null && !inWorkspace.user().hasPlatformRole();
    }

    /**
     * Returns the user's rank in the channel, where its owner ranks just above others with the same role. A channel ban
     * stores this number for its author.
     */
    public int channelRank() {
        return inWorkspace.rank().asStored() + (owner ? 5 : 0);
    }
}
