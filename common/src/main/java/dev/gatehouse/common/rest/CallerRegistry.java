package dev.gatehouse.common.rest;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.auth.Caller;
import java.util.List;

/** What every service needs from workspace-service about a caller. That one answers locally, and the others ask it. */
public interface CallerRegistry {
    void record(List<Caller> callers);

    /** False, with nothing recorded, where {@link #record} would have to wait for a lock. */
    boolean tryRecord(List<Caller> callers);

    void requireNotPlatformBanned(Actor actor);
}
