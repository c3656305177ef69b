package dev.gatehouse.workspace.identity;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.boot.UserIdClaim;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a module that knows users by another claim. It may have started while this service could not be asked. */
@ApplicationScoped
class CallersClaim {
    private final String ours;

    CallersClaim(AuthSettings settings) {
        this.ours = UserIdClaim.headerValue(settings);
    }

    @ServerRequestFilter(priority = Priorities.USER + 1)
    void require(ResourceInfo route, HttpHeaders headers) {
        String theirs = headers.getHeaderString(UserIdClaim.HEADER);
        if (theirs != null
                && !UserIdClaim.agree(ours, theirs)
                && route.getResourceClass().isAnnotationPresent(Internal.class)) {
            throw ApiException.unavailable(
                    "workspace-service",
                    new IllegalStateException("GATEHOUSE_AUTH_USER_ID_CLAIM is " + ours + " here, but " + theirs
                            + " in a module that called"));
        }
    }
}
