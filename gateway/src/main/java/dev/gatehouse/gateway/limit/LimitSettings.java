package dev.gatehouse.gateway.limit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The gateway's limits on callers. Each limit applies per gateway replica, and 0 turns it off. */
@ConfigMapping(prefix = "gatehouse")
public interface LimitSettings {
    /** Requests a second for each user. The service and address rates are derived from this unless they are set. */
    @WithName("rate-limit-per-second")
    @WithDefault("200")
    int userRate();

    @WithName("rate-limit-service-per-second")
    OptionalInt serviceRate();

    @WithName("rate-limit-address-per-second")
    OptionalInt addressRate();

    @WithDefault("20")
    int liveConnectionsPerUser();

    /** The addresses or CIDR ranges of the proxies whose X-Forwarded-For is trusted. */
    Optional<List<String>> trustedProxies();
}
