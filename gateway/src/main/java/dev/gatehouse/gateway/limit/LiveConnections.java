package dev.gatehouse.gateway.limit;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.concurrent.Shares;
import jakarta.inject.Singleton;

/** Counts each user's open streams and sockets. A back end listens for many, so it is not held to a user's limit. */
@Singleton
public class LiveConnections {
    private static final int SERVICE_FACTOR = 100;

    private final int perUser;
    private final Shares<UserId> open = new Shares<>(Shares.ALL);

    LiveConnections(LimitSettings settings) {
        perUser = settings.liveConnectionsPerUser();
    }

    /** Returns what gives the place back, which may be run more than once. */
    public Runnable claim(Caller caller) {
        long limit = (long) perUser * (caller.actor().platformService() ? SERVICE_FACTOR : 1);
        return open.claim(caller.id(), limit > 0 ? limit : Shares.ALL)
                .orElseThrow(() -> Reason.TOO_MANY_CONNECTIONS.because(
                        "The limit is " + limit + " live connections. Close one first."));
    }
}
