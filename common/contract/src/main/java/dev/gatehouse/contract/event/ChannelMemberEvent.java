package dev.gatehouse.contract.event;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.text.WireEnum;
import org.jspecify.annotations.Nullable;

/**
 * {@code channel.member_joined}, {@code .member_removed} and {@code .kicked}.
 *
 * @param owner whether the user owns the channel, or did until this removal
 * @param byOutsider true if someone who was not in the channel added the user, and otherwise null
 */
public record ChannelMemberEvent(
        @Public WorkspaceId workspaceId,
        @Public UserId actorId,
        @Public ChannelId channelId,
        @Public ChannelType channelType,
        @Public UserId userId,
        @Public boolean owner,
        @Public Cause cause,
        @AdminOnly @Nullable Boolean byOutsider)
        implements EventData {

    public enum Cause implements WireEnum {
        JOINED,
        ADDED,
        DEFAULT,
        /** The ban that had put them out was lifted on appeal. */
        RESTORED,
        LEFT,
        REMOVED,
        BANNED,
        /**
         * The channel is being deleted. Sent only for guests and for the members of a private channel, whose live
         * streams need it in order to pass on {@code channel.deleted}.
         */
        DELETED,
        /** The user left the workspace, or was removed or banned from it. */
        WORKSPACE
    }
}
