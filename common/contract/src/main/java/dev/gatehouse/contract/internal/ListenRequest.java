package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import org.jspecify.annotations.Nullable;

/**
 * Asks whether the caller may listen to a workspace or a channel. A new socket, which is in no room yet, names neither.
 */
public record ListenRequest(
        Caller caller,
        @Nullable WorkspaceId workspaceId,
        @Nullable ChannelRef channel) {}
