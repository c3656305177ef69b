package dev.gatehouse.contract.model;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.WorkspaceId;
import org.jspecify.annotations.Nullable;

/** Where a sanction applies: one channel, one workspace, or the whole platform, which has neither id. */
public record Scope(
        @Nullable WorkspaceId workspaceId, @Nullable ChannelId channelId) {
    public static final Scope PLATFORM = new Scope(null, null);

    public static Scope of(WorkspaceId workspace) {
        return new Scope(workspace, null);
    }

    public ScopeType type() {
        if (channelId != null) {
            return ScopeType.CHANNEL;
        }
        return workspaceId == null ? ScopeType.PLATFORM : ScopeType.WORKSPACE;
    }

    /** Returns the id of the channel or workspace, or an empty string for the platform. */
    public String id() {
        if (channelId != null) {
            return channelId.value();
        }
        return workspaceId == null ? "" : workspaceId.value();
    }
}
