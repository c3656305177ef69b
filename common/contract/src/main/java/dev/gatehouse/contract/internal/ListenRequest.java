package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import org.jspecify.annotations.Nullable;

/** Opens a live connection: to a workspace, to a channel, or with neither to nothing yet. */
public record ListenRequest(
        Caller caller,
        @Nullable WorkspaceId workspaceId,
        @Nullable ChannelRef channel) {}
