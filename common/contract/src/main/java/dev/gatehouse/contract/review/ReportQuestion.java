package dev.gatehouse.contract.review;

import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/** Asks whether the actor may report the user, in their own name or in that of {@code reporterId}. */
public record ReportQuestion(
        Actor actor,
        WorkspaceId workspaceId,
        @Nullable UserId reporterId,
        UserId userId,
        @Nullable ChannelRef channel) {}
