package dev.gatehouse.contract.internal;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Scope;

/** Asks what a live listener may see: in a channel if one is named, else in the workspace. */
public record VisibilityQuestion(Actor actor, Scope scope) {}
