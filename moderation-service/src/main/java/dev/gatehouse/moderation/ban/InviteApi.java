package dev.gatehouse.moderation.ban;

import dev.gatehouse.client.InternalHeaders;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.contract.internal.InviteRevocation;
import dev.gatehouse.kit.rest.Success;
import io.quarkus.rest.client.reactive.ClientExceptionMapper;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** invite-service's {@code /internal} route. A refusal arrives as the {@link ApiException} thrown there. */
@Path("/internal/invites")
@RegisterRestClient(configKey = "invite-service")
@RegisterProvider(InternalHeaders.class)
public interface InviteApi {

    @POST
    @Path("/revoke")
    Success revoke(InviteRevocation revocation);

    @ClientExceptionMapper
    static RuntimeException toException(Response response) {
        return WorkspaceApi.toException(response);
    }
}
