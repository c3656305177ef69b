package dev.gatehouse.common.internal;

import dev.gatehouse.common.id.CommandId;

/** The sender has settled all its commands with an id below {@code settledBelow}, and will send no more of them. */
public record Horizon(String sender, CommandId settledBelow) {}
