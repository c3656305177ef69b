package dev.gatehouse.runtime.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Semaphore;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;

class WorkerLivenessTest {
    private final WorkerLiveness workers = new WorkerLiveness();

    @Test
    void livenessFailsOnceAThreadHasEnded() throws InterruptedException {
        Semaphore stop = new Semaphore(0);
        Thread relay = new Thread(stop::acquireUninterruptibly, "relay");
        workers.start(relay);
        assertThat(workers.call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);

        stop.release();
        relay.join();

        assertThat(workers.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
        assertThat(workers.call().getData().orElseThrow()).containsEntry("dead", "relay");
    }
}
