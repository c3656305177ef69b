package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;

/** The sender has settled all its commands with an id below {@code settledBelow}, and will send no more of them. */
public record SettledWatermark(String sender, CommandId settledBelow) {}
