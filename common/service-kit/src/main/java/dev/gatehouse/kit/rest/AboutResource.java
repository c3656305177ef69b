package dev.gatehouse.kit.rest;

import dev.gatehouse.contract.internal.About;
import dev.gatehouse.contract.internal.Format;
import dev.gatehouse.runtime.settings.ThisModule;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Tells a module of any format which service a URL leads to, and that service's format. */
@Internal
@Path(About.PATH)
public class AboutResource {
    @POST
    public About about() {
        return new About(ThisModule.name(), Format.CURRENT);
    }
}
