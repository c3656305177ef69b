package dev.gatehouse.kit.userdata;

import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.rest.Internal;
import dev.gatehouse.kit.rest.Success;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

@Internal
@Path("/internal/user-data")
public class InternalUserDataResource {
    private final Exports exports;
    private final Erasures erasures;

    InternalUserDataResource(Exports exports, Erasures erasures) {
        this.exports = exports;
        this.erasures = erasures;
    }

    @POST
    @Path("/export")
    public List<ExportPage> export(ExportQuery query) {
        return exports.read(query);
    }

    /** Schedules the erasure unless this service has it already, and says whether it is done here. */
    @POST
    @Path("/erase")
    public Success erase(Erasure erasure) {
        erasures.schedule(erasure);
        return new Success(erasures.isDone(erasure.userId()).orElse(false));
    }
}
