package dev.gatehouse.workspace.search;

import dev.gatehouse.kit.db.Outages;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.concurrent.Callable;

/** Paces a job that fills in what the first release's rows lack, so that it takes at most half of one connection's time. */
public final class Backfill {
    public static final String EVERY = "4s";
    /** The rows that one transaction locks. */
    public static final int BATCH = 250;

    private static final Duration TURN = Duration.ofSeconds(2);

    private Backfill() {}

    /** Runs batches, each in its own transaction, until one returns false or the turn is over. */
    public static void takeTurn(String job, Callable<Boolean> batch) {
        long end = System.nanoTime() + TURN.toNanos();
        Outages.tolerate(job, () -> {
            while (QuarkusTransaction.requiringNew().call(batch) && System.nanoTime() - end < 0) {
                // Each iteration does one batch.
            }
        });
    }
}
