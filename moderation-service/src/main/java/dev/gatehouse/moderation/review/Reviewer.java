package dev.gatehouse.moderation.review;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Scope;

/** A caller who has been allowed an action in a workspace, with their rank at that moment. */
public record Reviewer(Actor actor, WorkspaceId workspace, Rank rank) {
    public UserId id() {
        return actor.id();
    }

    public Moderator asModerator() {
        return new Moderator(actor, Scope.of(workspace), false);
    }
}
