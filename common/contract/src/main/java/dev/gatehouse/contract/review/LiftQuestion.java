package dev.gatehouse.contract.review;

import dev.gatehouse.contract.identity.Actor;
import java.util.List;

/** Asks which of the penalties the actor may lift, or could have lifted if it has ended. */
public record LiftQuestion(Actor actor, List<PenaltyRef> penalties) {}
