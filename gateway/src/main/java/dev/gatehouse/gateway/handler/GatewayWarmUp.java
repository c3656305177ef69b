package dev.gatehouse.gateway.handler;

import dev.gatehouse.runtime.warmup.WarmUpContext;
import dev.gatehouse.runtime.warmup.WarmUpStep;
import jakarta.inject.Singleton;
import java.util.List;

/** Passes a request to each service, which refuses the token. */
@Singleton
class GatewayWarmUp implements WarmUpStep {
    @Override
    public void run(WarmUpContext context) {
        for (String route : List.of("members/list", "bans/list", "invites/list")) {
            context.post("/workspaces/{wid}/" + route, "{}");
        }
        context.get("/openapi.json");
    }
}
