package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import java.util.List;

/** Asks what banning these users from a workspace would do after the same preview's earlier batches, and changes nothing. */
public record BanPreview(Actor actor, WorkspaceId workspaceId, List<UserId> userIds, Banned earlier) {
    /**
     * Those whom a preview has banned so far, as far as they bear on its later batches.
     *
     * @param strangers how many were never members. They count towards the quota
     * @param owners decides who the last owner is
     */
    public record Banned(long strangers, List<UserId> owners) {
        public static final Banned NOBODY = new Banned(0, List.of());
    }

    /** {@code soFar} includes this batch. */
    public record Result(Outcome outcome, Banned soFar) {}
}
