package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/**
 * The user whose standing is read. A caller's platform roles come from the request's token. Anyone else's come from
 * their stored profile.
 *
 * @param tokenActor the caller, or null if the user is not the one making the request
 */
public record Subject(UserId id, @Nullable Actor tokenActor) {
    public static Subject caller(Actor actor) {
        return new Subject(actor.id(), actor);
    }

    public static Subject other(UserId id) {
        return new Subject(id, null);
    }
}
