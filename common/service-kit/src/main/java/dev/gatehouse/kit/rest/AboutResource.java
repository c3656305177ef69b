package dev.gatehouse.kit.rest;

import dev.gatehouse.runtime.settings.ThisModule;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Lets {@code doctor} see that a URL leads to the right service, and that the service takes its credential. */
@Internal
@Path("/internal/about")
public class AboutResource {
    public record About(String module) {}

    @POST
    public About about() {
        return new About(ThisModule.name());
    }
}
