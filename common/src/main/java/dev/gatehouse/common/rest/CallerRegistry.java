package dev.gatehouse.common.rest;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.auth.Caller;
import java.util.List;

/** What every service needs from workspace-service about a caller. That one answers locally, and the others ask it. */
public interface CallerRegistry {

    /** False, with nothing recorded, if another transaction holds one of the profiles. */
    boolean tryRecord(List<Caller> callers);

    void requireNotPlatformBanned(Actor actor);
}
