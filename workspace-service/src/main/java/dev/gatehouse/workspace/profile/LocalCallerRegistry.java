package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.kit.rest.CallerRegistry;
import dev.gatehouse.workspace.access.Access;
import jakarta.inject.Singleton;
import java.util.List;

/** Records callers and checks platform bans directly in the database. The other services do both over HTTP. */
@Singleton
class LocalCallerRegistry implements CallerRegistry {
    private final Profiles profiles;
    private final Access access;

    LocalCallerRegistry(Profiles profiles, Access access) {
        this.profiles = profiles;
        this.access = access;
    }

    @Override
    public boolean tryRecord(List<Caller> callers) {
        return profiles.tryRecord(callers);
    }

    @Override
    public void requireNotPlatformBanned(Actor actor) {
        access.requireNotPlatformBanned(actor);
    }

    @Override
    public void requireNotErased(Actor actor) {
        access.requireNotErased(actor);
    }
}
