package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import org.jspecify.annotations.Nullable;

/** Whom a question is about. A caller has the platform roles of the token at hand, anyone else those last seen. */
public record Subject(UserId id, @Nullable Actor present) {
    public static Subject caller(Actor actor) {
        return new Subject(actor.id(), actor);
    }

    public static Subject absent(UserId id) {
        return new Subject(id, null);
    }
}
