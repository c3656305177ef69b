package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.id.CommandId;

/** A command with its outcome. */
public record Decided(CommandId id, Outcome outcome) {}
