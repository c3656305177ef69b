package dev.gatehouse.workspace.search;

import org.jspecify.annotations.Nullable;

/** The query string of a platform admin's search. */
public record SearchRequest(
        @Nullable String cursor,
        @Nullable Long limit,
        @Nullable String query) {}
