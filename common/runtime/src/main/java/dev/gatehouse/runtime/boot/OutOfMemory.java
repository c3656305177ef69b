package dev.gatehouse.runtime.boot;

import dev.gatehouse.contract.error.Causes;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Halts the process after an OutOfMemoryError, so that it is restarted instead of running on with dead threads.
 * {@code -XX:+ExitOnOutOfMemoryError} would also halt it for an icon that is too large to decode, which should only be
 * refused.
 */
final class OutOfMemory extends Handler {
    private static final int EXIT_STATUS = 3;

    private OutOfMemory() {}

    /** Installs the handlers. Vert.x, Netty and Quarkus catch and log every error, so the log must be watched too. */
    static void endsTheProcess() {
        Logger root = Logger.getLogger("");
        root.addHandler(new OutOfMemory());
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            haltIfCause(failure);
            root.log(java.util.logging.Level.SEVERE, "The thread " + thread.getName() + " has died", failure);
        });
    }

    @Override
    public void publish(LogRecord line) {
        haltIfCause(line.getThrown());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    private static void haltIfCause(@Nullable Throwable failure) {
        if (failure instanceof OutOfMemoryError
                || (failure != null && Causes.root(failure) instanceof OutOfMemoryError)) {
            try {
                System.err.println("Stopping after an OutOfMemoryError.");
            } finally {
                Runtime.getRuntime().halt(EXIT_STATUS);
            }
        }
    }
}
