package dev.gatehouse.workspace.activity;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Path("/")
@Produces(MediaType.APPLICATION_JSON)
public class ActivityResource {
    private final ActivityBatcher batcher;

    ActivityResource(ActivityBatcher batcher) {
        this.batcher = batcher;
    }

    public record ReportRequest(@Nullable List<ActivityReport> events) implements RequestBody {}

    public record Skipped(int index, Reason reason) {}

    public record Recorded(boolean success, List<Skipped> skipped) {}

    @POST
    @Path("/activity")
    public Recorded report(@Context Caller caller, ReportRequest request) {
        batcher.requirePlatformService(caller.actor());
        List<ActivityReport> reports = Fields.batchOrEmpty("events", request.events());
        List<Integer> skipped = batcher.record(IntStream.range(0, reports.size())
                .mapToObj(i -> reports.get(i)
                        .toActivity("events[" + i + "].", reports.get(i).type()))
                .toList());
        return new Recorded(
                true,
                skipped.stream()
                        .map(index -> new Skipped(index, Reason.CHANNEL_NOT_FOUND))
                        .toList());
    }
}
