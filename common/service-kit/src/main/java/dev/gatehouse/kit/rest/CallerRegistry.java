package dev.gatehouse.kit.rest;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import java.util.List;

/**
 * Records callers' profiles and checks for platform bans. workspace-service implements this against its database, and
 * the other services implement it by calling workspace-service.
 */
public interface CallerRegistry {

    /**
     * Stores the callers' profiles. Returns false, and stores nothing, if another transaction has locked one of them.
     */
    boolean tryRecord(List<Caller> callers);

    /** Also makes the check of {@link #requireNotErased}. */
    void requireNotPlatformBanned(Actor actor);

    /** Throws if the token is from before its user's erasure. */
    void requireNotErased(Actor actor);
}
