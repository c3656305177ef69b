package dev.gatehouse.workspace.upgrade;

import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.kit.rest.Internal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Records the format that each caller of {@code /internal} announces. The filter runs after authentication. */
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
