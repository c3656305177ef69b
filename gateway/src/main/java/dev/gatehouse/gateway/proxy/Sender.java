package dev.gatehouse.gateway.proxy;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.operation.Shares;

/** Whose share of the gateway a request counts against. */
public record Sender(Kind kind, String id) {
    public enum Kind {
        USER,
        /** A back end speaks for many, so it is bound only by what all may hold together. */
        BACK_END,
        /** For a route that takes no token. */
        ADDRESS
    }

    public static Sender of(Actor actor) {
        return new Sender(
                actor.platformService() ? Kind.BACK_END : Kind.USER, actor.id().value());
    }

    long share(long ofOneUser) {
        return kind == Kind.BACK_END ? Shares.ALL : ofOneUser;
    }
}
