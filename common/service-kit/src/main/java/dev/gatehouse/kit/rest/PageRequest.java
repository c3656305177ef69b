package dev.gatehouse.kit.rest;

import org.jspecify.annotations.Nullable;

/** The body of every list that takes no filters. */
public record PageRequest(@Nullable String cursor, @Nullable Long limit) implements RequestBody {}
