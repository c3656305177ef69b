package dev.gatehouse.gateway.handler;

import dev.gatehouse.runtime.warmup.WarmUpContext;
import dev.gatehouse.runtime.warmup.WarmUpStep;
import jakarta.inject.Singleton;
import java.util.List;

/** Warms up forwarding by sending one request to each service. The services refuse the warm-up token. */
@Singleton
class GatewayWarmUp implements WarmUpStep {
    @Override
    public void run(WarmUpContext context) {
        for (String route : List.of("members/list", "bans/list", "invites/list")) {
            context.post("/workspaces/{wid}/" + route, "{\"limit\": 1}");
        }
        context.get("/openapi.json");
    }
}
