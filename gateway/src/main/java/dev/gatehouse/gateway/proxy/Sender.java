package dev.gatehouse.gateway.proxy;

import dev.gatehouse.contract.identity.Actor;

/** The user, platform service or address whose share of the gateway's resources a request uses. */
public record Sender(Kind kind, String id) {
    private static final int BACK_END_FACTOR = 4;

    public enum Kind {
        USER,
        /**
         * A platform service, which acts for many users and gets a larger share. The share is still limited, because
         * the gateway cannot know whether the role has been revoked.
         */
        BACK_END,
        /** The client's address, for a route that needs no token. */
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
