package dev.gatehouse.kit.rest;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import java.util.List;

/** What every service needs from workspace-service about a caller. That one answers locally, and the others ask it. */
public interface CallerRegistry {

    /** False, with nothing recorded, if another transaction holds one of the profiles. */
    boolean tryRecord(List<Caller> callers);

    void requireNotPlatformBanned(Actor actor);
}
