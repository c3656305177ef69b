package dev.gatehouse.workspace.icon;

import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.rest.Success;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.image.Thumbnails;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/workspaces")
@Produces(MediaType.APPLICATION_JSON)
public class IconResource {
    private final Access access;
    private final Thumbnails thumbnails;
    private final Icons icons;

    IconResource(Access access, Thumbnails thumbnails, Icons icons) {
        this.access = access;
        this.thumbnails = thumbnails;
        this.icons = icons;
    }

    public record Uploaded(String iconUrl) {}

    @POST
    @Path("/{wid}/icon")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Uploaded upload(@Context Caller caller, @RestPath WorkspaceId wid, @RestForm @Nullable FileUpload file) {
        // Rights are checked here so that a refused upload is never decoded. Icons checks them again under the
        // workspace's lock, which must not be held while decoding.
        access.require(caller.actor(), wid, Action.UPDATE_WORKSPACE);
        if (file == null) {
            throw ApiException.invalidField("file", "is required, as a file part of a multipart/form-data body");
        }
        if (file.size() > Limits.ICON_BYTES) {
            throw ApiException.iconTooLarge();
        }
        return new Uploaded(icons.replace(caller.actor(), wid, thumbnails.of(file.uploadedFile())));
    }

    @DELETE
    @Path("/{wid}/icon")
    public Success remove(@Context Caller caller, @RestPath WorkspaceId wid) {
        icons.remove(caller.actor(), wid);
        return Success.OK;
    }
}
