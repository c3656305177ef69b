package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;

/**
 * Asks for the ids of up to {@code rows} sanctions in force whose targets match a query, newest first.
 *
 * @param below the exclusive upper bound on the ids
 * @param addresses whether the query may match an e-mail address
 */
public record SanctionSearch(Scope scope, SanctionKind kind, String query, boolean addresses, String below, int rows) {}
