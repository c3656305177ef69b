package dev.gatehouse.system.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Which release answers at each hop: the gateway, the service of the route, and workspace-service's /internal. */
record Chain(Release gateway, Release service, Release internal) {
    static final Chain PREVIOUS = new Chain(Release.PREVIOUS, Release.PREVIOUS, Release.PREVIOUS);
    static final Chain TODAY = new Chain(Release.TODAY, Release.TODAY, Release.TODAY);

    static List<Chain> all() {
        List<Chain> chains = new ArrayList<>();
        for (Release gateway : Release.values()) {
            for (Release service : Release.values()) {
                for (Release internal : Release.values()) {
                    chains.add(new Chain(gateway, service, internal));
                }
            }
        }
        return chains;
    }

    String label() {
        return (gateway + "-" + service + "-" + internal).toLowerCase(Locale.ROOT);
    }
}
