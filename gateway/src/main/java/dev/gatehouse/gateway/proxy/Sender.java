package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.identity.Actor;

/** Whose share of the gateway a request counts against. */
public record Sender(Kind kind, String id) {
    private static final int BACK_END_FACTOR = 4;

    public enum Kind {
        USER,
        /** A back end speaks for many. Its role may have been revoked, which the gateway cannot know, so it too has a share. */
        BACK_END,
        /** For a route that takes no token. */
        ADDRESS
    }

    public static Sender of(Actor actor) {
        return new Sender(
                actor.platformService() ? Kind.BACK_END : Kind.USER, actor.id().value());
    }

    long share(long ofOneUser) {
        return kind == Kind.BACK_END ? BACK_END_FACTOR * ofOneUser : ofOneUser;
    }
}
