package dev.gatehouse.workspace.erasure;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.UserErased;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.EraseCommand;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.kit.data.Erasure;
import dev.gatehouse.kit.db.Conditions;
import dev.gatehouse.kit.userdata.Erasures;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.directory.WorkspaceStore;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.profile.ProfileErasure;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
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
    private final Roster roster;
    private final WorkspaceStore store;
    private final Erasures erasures;
    private final Clock clock;

    ErasureStart(
            Access access,
            Departures departures,
            ProfileErasure profiles,
            Roster roster,
            WorkspaceStore store,
            Erasures erasures,
            Clock clock) {
        this.access = access;
        this.departures = departures;
        this.profiles = profiles;
        this.roster = roster;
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
        departures.lock(user, new Conditions());
        if (!profiles.lock(user) && !command.sanctioned()) {
            throw Reason.USER_NOT_FOUND.because("user_id names no known user, so there is nothing to erase.");
        }
        Departures.Plan plan = departures.plan(user, departures.lock(user, new Conditions()));
        Optional<Erasure> earlier = erasures.find(user)
                .filter(erasure -> profiles.isErased(user) && plan.all().isEmpty());
        if (earlier.isPresent()) {
            return Outcome.erased(new UserErased(
                    command.actor().id(),
                    user,
                    earlier.get().erasedAt(),
                    earlier.get().addressHash()));
        }
        Instant now = clock.instant();
        String addressHash = profiles.erase(user, now);
        if (!plan.needed().isEmpty()) {
            throw lastOwner(plan.needed());
        }
        departures.carryOut(command.actor().id(), plan);
        roster.forgetBanned(user, now);
        UserErased erased = new UserErased(command.actor().id(), user, now, addressHash);
        erasures.schedule(Erasure.of(erased));
        return Outcome.erased(erased);
    }

    private ApiException lastOwner(List<Standing> owned) {
        String named = store
                .views(owned.stream().limit(MAX_NAMED).map(Standing::workspace).toList(), Map.of())
                .stream()
                .map(workspace ->
                        "\"" + workspace.name() + "\" (" + workspace.id().value() + ")")
                .collect(Collectors.joining(", "));
        return Reason.LAST_OWNER.because("user_id is the last owner of " + named
                + (owned.size() > MAX_NAMED ? " and more" : "") + ". Give each another owner, or delete it.");
    }
}
