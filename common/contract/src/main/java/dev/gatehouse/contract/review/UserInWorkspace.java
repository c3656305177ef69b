package dev.gatehouse.contract.review;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;

public record UserInWorkspace(WorkspaceId workspaceId, UserId userId) {}
