package dev.gatehouse.moderation.privacy;

import dev.gatehouse.contract.identity.Caller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;

@Path("/me/export")
@Produces(MediaType.APPLICATION_JSON)
public class OwnExportResource {
    private final UserExports exports;

    OwnExportResource(UserExports exports) {
        this.exports = exports;
    }

    @GET
    public Response export(@Context Caller caller) {
        return download(exports.ofCaller(caller));
    }

    static Response download(StreamingOutput export) {
        return Response.ok(export)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"gatehouse-data.json\"")
                .build();
    }
}
