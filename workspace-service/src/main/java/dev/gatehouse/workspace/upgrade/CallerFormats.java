package dev.gatehouse.workspace.upgrade;

import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.kit.rest.Internal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Notes the release of each pod that calls {@code /internal}, once its credential has been checked. */
@ApplicationScoped
class CallerFormats {
    private final Upgrade upgrade;

    CallerFormats(Upgrade upgrade) {
        this.upgrade = upgrade;
    }

    @ServerRequestFilter(priority = Priorities.USER + 1)
    void note(ResourceInfo route, HttpHeaders headers) {
        if (route.getResourceClass().isAnnotationPresent(Internal.class)) {
            upgrade.noteCaller(Format.of(headers.getHeaderString(Format.HEADER)));
        }
    }
}
