package dev.gatehouse.client;

import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.auth.AuthSettings;
import dev.gatehouse.runtime.auth.InternalSettings;
import dev.gatehouse.runtime.boot.UserIdClaim;
import dev.gatehouse.runtime.operation.Requests;
import io.quarkus.arc.Unremovable;
import jakarta.inject.Singleton;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;

/** Puts the services' credential, the user id claim and the request's id on each call to {@code /internal}. */
@Singleton
@Unremovable
public class InternalHeaders implements ClientRequestFilter {
    private final InternalSettings settings;
    private final String userIdClaims;

    InternalHeaders(InternalSettings settings, AuthSettings auth) {
        this.userIdClaims = UserIdClaim.headerValue(auth);
        this.settings = settings;
    }

    @Override
    public void filter(ClientRequestContext request) {
        request.getHeaders().putSingle(HttpHeaders.AUTHORIZATION, "Bearer " + Format.credential(settings.secret()));
        request.getHeaders().putSingle(Requests.ID_HEADER, Requests.currentId());
        request.getHeaders().putSingle(UserIdClaim.HEADER, userIdClaims);
    }
}
