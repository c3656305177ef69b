package dev.gatehouse.gateway.limit;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.concurrent.Shares;
import jakarta.inject.Singleton;

/** Limits each user's open streams and sockets. A platform service listens for many users, so its limit is higher. */
@Singleton
public class LiveConnections {
    private static final int SERVICE_FACTOR = 100;

    private final int perUser;
    private final Shares<UserId> open = new Shares<>(Shares.ALL);

    LiveConnections(LimitSettings settings) {
        perUser = settings.liveConnectionsPerUser();
    }

    /** Counts a new connection, or throws at the limit. Returns an idempotent action that releases the connection. */
    public Runnable claim(Caller caller) {
        long limit = (long) perUser * (caller.actor().platformService() ? SERVICE_FACTOR : 1);
        return open.claim(caller.id(), limit > 0 ? limit : Shares.ALL)
                .orElseThrow(() -> Reason.TOO_MANY_CONNECTIONS.because(
                        "The limit is " + limit + " live connections. Close one first."));
    }
}
