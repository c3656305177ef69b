package dev.gatehouse.runtime.warmup;

import dev.gatehouse.contract.error.Causes;
import dev.gatehouse.runtime.auth.TokenVerifier;
import dev.gatehouse.runtime.boot.Training;
import dev.gatehouse.runtime.json.Json;
import io.quarkus.runtime.Quarkus;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Runs the warm-up steps, and keeps the pod unready until they finish. If a step fails or hangs, for example because a
 * dependency is down, the pod still becomes ready.
 */
@Readiness
@Singleton
public class WarmUp implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(WarmUp.class);
    private static final long LIMIT_SECONDS = 60;

    private final Instance<WarmUpStep> steps;
    private final TokenVerifier tokens;
    private final Json json;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();

    WarmUp(Instance<WarmUpStep> steps, TokenVerifier tokens, Json json) {
        this.steps = steps;
        this.tokens = tokens;
        this.json = json;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Warm-up").status(done.isDone()).build();
    }

    void run(@ObservesAsync HttpServerStart server) {
        var unused = done.completeOnTimeout(false, LIMIT_SECONDS, TimeUnit.SECONDS);
        long start = System.nanoTime();
        try {
            InetAddress bound = InetAddress.getByName(server.options().getHost());
            String host = (bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound).getHostAddress();
            String ownUrl = new URI("http", null, host, server.options().getPort(), null, null, null).toString();
            tokens.withWarmUpToken((token, caller) ->
                    steps.forEach(step -> run(step, new WarmUpContext(ownUrl, token, caller, json))));
            LOG.infof(
                    "Warmed up in %d ms",
                    Duration.ofNanos(System.nanoTime() - start).toMillis());
        } catch (UnknownHostException | URISyntaxException e) {
            LOG.warnf("There is no warm-up: %s", e);
        } finally {
            done.complete(true);
            if (Training.isOn()) {
                Quarkus.asyncExit();
            }
        }
    }

    private static void run(WarmUpStep step, WarmUpContext context) {
        try {
            step.run(context);
        } catch (RuntimeException e) {
            LOG.warnf("A part of the warm-up failed: %s", Causes.root(e));
        }
    }
}
