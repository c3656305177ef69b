package dev.gatehouse.gateway.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.runtime.concurrent.Shares;
import io.github.bucket4j.Bucket;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Rate limits, with a token bucket for each user and for each address that sends requests without a valid token. */
@Singleton
public class RateLimits {
    private static final int SERVICE_FACTOR = 100;
    private static final int BURST_SECONDS = 2;

    private final ClientAddresses addresses;
    private final long userRate;
    private final long serviceRate;
    private final long addressRate;
    private final Shares<String> anonymousSockets = new Shares<>(Shares.ALL);
    // An idle bucket has refilled by the time it expires, so evicting it changes nothing.
    private final Cache<Key, Bucket> buckets = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofSeconds(BURST_SECONDS))
            .build();

    RateLimits(LimitSettings settings, ClientAddresses addresses) {
        this.addresses = addresses;
        this.userRate = settings.userRate();
        this.serviceRate =
                settings.serviceRate().isPresent() ? settings.serviceRate().getAsInt() : userRate * SERVICE_FACTOR;
        this.addressRate = settings.addressRate().orElse(settings.userRate());
    }

    private record Key(String who, boolean isAddress, long perSecond) {}

    public void count(Caller caller) {
        take(new Key(caller.id().value(), false, caller.actor().platformService() ? serviceRate : userRate));
    }

    /** Returns the address that the request was counted against. */
    public String countAnonymous(HttpServerRequest request) {
        String address = addresses.of(request);
        countAddress(address);
        return address;
    }

    public void countAddress(String address) {
        take(new Key(address, true, addressRate));
    }

    /**
     * Counts a socket that has not authenticated yet, and returns the action that releases it. An address may have as
     * many such sockets as its burst size.
     */
    public Runnable claimAnonymousSocket(String address) {
        return anonymousSockets
                .claim(address, addressRate > 0 ? addressRate * BURST_SECONDS : Shares.ALL)
                .orElseThrow(() -> Reason.TOO_MANY_CONNECTIONS.because(
                        "Too many sockets have sent no token yet. Try again shortly."));
    }

    private void take(Key key) {
        if (key.perSecond() > 0 && !buckets.get(key, RateLimits::newBucket).tryConsume(1)) {
            throw Reason.RATE_LIMITED.because("The limit is " + key.perSecond() + " requests a second. Slow down.");
        }
    }

    private static Bucket newBucket(Key key) {
        long rate = Math.min(key.perSecond(), 1_000_000_000);
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(rate * BURST_SECONDS).refillGreedy(rate, Duration.ofSeconds(1)))
                .build();
    }
}
