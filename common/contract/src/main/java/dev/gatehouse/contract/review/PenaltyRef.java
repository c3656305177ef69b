package dev.gatehouse.contract.review;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Scope;

/** Names a sanction or a warning, with what decides who may lift it. */
public record PenaltyRef(SanctionId id, PenaltyKind kind, Scope scope, UserId userId, UserId imposedBy) {}
