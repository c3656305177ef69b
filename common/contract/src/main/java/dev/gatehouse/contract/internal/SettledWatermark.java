package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;

/**
 * Reports that the sender has settled all its commands with an id below {@code settledBelow} and will not send them
 * again, so workspace-service may prune their outcomes.
 */
public record SettledWatermark(String sender, CommandId settledBelow) {}
