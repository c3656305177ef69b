package dev.gatehouse.runtime.warmup;

/** A part of a module's warm-up. It must leave nothing behind. */
public interface WarmUpStep {
    void run(WarmUpContext context);
}
