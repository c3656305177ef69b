package dev.gatehouse.contract.internal;

import org.jspecify.annotations.Nullable;

/** The answer to one {@link ChannelQuestion} of a batch. If it is null, ask that question alone to learn why. */
public record ChannelResult(@Nullable ChannelAnswer allowed) {}
