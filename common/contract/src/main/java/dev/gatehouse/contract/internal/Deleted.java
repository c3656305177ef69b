package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.WorkspaceId;
import java.util.List;

/** Workspaces and channels that workspace-service has deleted, and whose events have left its outbox. */
public record Deleted(List<WorkspaceId> workspaces, List<ChannelId> channels) {}
