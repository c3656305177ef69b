package dev.gatehouse.gateway.entrance;

import dev.gatehouse.common.warmup.Rehearsal;
import dev.gatehouse.common.warmup.WarmUpStep;
import jakarta.inject.Singleton;
import java.util.List;

/** Passes a request to each service, which refuses the token. */
@Singleton
class GatewayWarmUp implements WarmUpStep {
    @Override
    public void run(Rehearsal rehearsal) {
        for (String route : List.of("members/list", "bans/list", "invites/list")) {
            rehearsal.post("/workspaces/{wid}/" + route, "{}");
        }
        rehearsal.get("/openapi.json");
    }
}
