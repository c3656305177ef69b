package dev.gatehouse.runtime.warmup;

/** One step of a module's warm-up. A step must leave no data behind. */
public interface WarmUpStep {
    void run(WarmUpContext context);
}
