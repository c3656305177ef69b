package dev.gatehouse.moderation.invites;

import dev.gatehouse.client.InternalHeaders;
import dev.gatehouse.client.WorkspaceApi;
import dev.gatehouse.contract.internal.InviteRevocation;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.kit.userdata.ExportPage;
import io.quarkus.rest.client.reactive.ClientExceptionMapper;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.rest.client.annotation.RegisterProvider;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** invite-service's {@code /internal} routes. A refusal arrives as the {@link ApiException} thrown there. */
@Path("/internal")
@RegisterRestClient(configKey = "invite-service")
@RegisterProvider(InternalHeaders.class)
public interface InviteApi {

    @POST
    @Path("/invites/revoke")
    Success revoke(InviteRevocation revocation);

    @POST
    @Path("/user-data/erase")
    Success finishErasure(Erasure erasure);

    @POST
    @Path("/user-data/export")
    List<ExportPage> export(ExportQuery query);

    @ClientExceptionMapper
    static RuntimeException toException(Response response) {
        return WorkspaceApi.toException(response);
    }
}
