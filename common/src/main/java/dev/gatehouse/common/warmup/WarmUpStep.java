package dev.gatehouse.common.warmup;

/** A part of a module's warm-up. It must leave nothing behind. */
public interface WarmUpStep {
    void run(Rehearsal rehearsal);
}
