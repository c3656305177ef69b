package dev.gatehouse.workspace.erasure;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.UserErased;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.EraseCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.userdata.Erasures;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.profile.ProfileErasure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Applies the command that begins an erasure. The rest follows in the background, in each service. */
@Singleton
class ErasureStart {
    private static final int MAX_NAMED = 200;

    private final Access access;
    private final Departures departures;
    private final ProfileErasure profiles;
    private final WorkspaceStore store;
    private final Erasures erasures;
    private final Clock clock;

    ErasureStart(
            Access access,
            Departures departures,
            ProfileErasure profiles,
            WorkspaceStore store,
            Erasures erasures,
            Clock clock) {
        this.access = access;
        this.departures = departures;
        this.profiles = profiles;
        this.store = store;
        this.erasures = erasures;
        this.clock = clock;
    }

    void authorize(Actor actor) {
        if (!access.requireNotPlatformBanned(actor).hasPlatformRole()) {
            throw Reason.INSUFFICIENT_ROLE.because("This needs the role platform-admin or platform-service.");
        }
    }

    /** For a user who has been erased and has not come back, this changes nothing and returns that erasure. */
    Outcome begin(EraseCommand command) {
        authorize(command.actor());
        UserId user = command.userId();
        if (user.equals(command.actor().id())) {
            throw Reason.TARGET_OUTRANKS.because("user_id is your own, and you hold a platform role.");
        }
        // Workspaces are locked before the profile, as when a member is added. The second call finds those joined in
        // between.
        lockFirstAndOwned(user);
        if (!profiles.lock(user) && !command.sanctioned()) {
            throw Reason.USER_NOT_FOUND.because("user_id names no known user, so there is nothing to erase.");
        }
        List<Departures.Membership> locked = lockFirstAndOwned(user);
        Optional<Erasure> earlier = erasures.find(user)
                .filter(erasure -> profiles.isErased(user) && (locked.isEmpty() || departures.isLeaving(user)));
        if (earlier.isPresent()) {
            return Outcome.erased(new UserErased(
                    command.actor().id(),
                    user,
                    earlier.get().erasedAt(),
                    earlier.get().addressHash()));
        }
        Instant now = clock.instant();
        String addressHash = profiles.erase(user, now);
        List<WorkspaceId> needed = Departures.workspacesOf(locked, Departures.Tie.NEEDED);
        if (!needed.isEmpty()) {
            throw lastOwner(needed);
        }
        departures.end(
                command.actor().id(),
                user,
                locked.stream().limit(Departures.BATCH).toList());
        departures.suspendTheRest(user, locked);
        UserErased erased = new UserErased(command.actor().id(), user, now, addressHash);
        erasures.schedule(Erasure.of(erased));
        return Outcome.erased(erased);
    }

    /** Only a workspace that the user owns can refuse the erasure, so the others beyond the first batch need no lock. */
    private List<Departures.Membership> lockFirstAndOwned(UserId user) {
        Conditions any = new Conditions();
        List<WorkspaceId> wanted = new ArrayList<>(departures.next(user, any, "", Departures.BATCH));
        wanted.addAll(departures.owned(user));
        return departures.lock(user, wanted, any);
    }

    private ApiException lastOwner(List<WorkspaceId> owned) {
        String named = store.views(owned.stream().limit(MAX_NAMED).toList(), Map.of()).stream()
                .map(workspace ->
                        "\"" + workspace.name() + "\" (" + workspace.id().value() + ")")
                .collect(Collectors.joining(", "));
        return Reason.LAST_OWNER.because("user_id is the last owner of " + named
                + (owned.size() > MAX_NAMED ? " and more" : "") + ". Give each another owner, or delete it.");
    }
}
