package dev.gatehouse.workspace.icon;

import dev.gatehouse.kit.rest.Anonymous;
import dev.gatehouse.workspace.image.Thumbnail;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/files")
public class FileResource {
    private final Icons icons;

    FileResource(Icons icons) {
        this.icons = icons;
    }

    @GET
    @Anonymous
    @Path("/{id}/download")
    public Response download(@RestPath String id, @RestQuery @Nullable String sig) {
        Thumbnail icon = icons.download(id, sig);
        return Response.ok(icon.bytes(), icon.contentType())
                // A new icon gets a new URL. Caches may serve a removed icon for at most a day.
                .header(HttpHeaders.CACHE_CONTROL, "public, max-age=86400, immutable")
                .build();
    }
}
