package dev.gatehouse.contract.review;

import dev.gatehouse.contract.model.Rank;

/** A user's place in a workspace that still exists. */
public record UserStanding(UserInWorkspace who, String workspaceName, Rank rank, boolean member, boolean everMember) {}
